import type { Language } from "../../model/language";
import { WITHOUT_LEXER } from "../unlexed/source";

export const swift: Language = {
  ...WITHOUT_LEXER,
  name: "Swift",
  extensions: ["swift"],
  interpreters: ["swift"],
  editorIds: ["swift"],
  grammarScopes: ["source.swift"],
};

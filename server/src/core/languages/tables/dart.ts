import type { Language } from "../../model/language";
import { WITHOUT_LEXER } from "../unlexed/source";

export const dart: Language = {
  ...WITHOUT_LEXER,
  name: "Dart",
  extensions: ["dart"],
  interpreters: ["dart"],
  editorIds: ["dart"],
  grammarScopes: ["source.dart"],
};

import type { Language } from "../../model/language";
import { WITHOUT_LEXER } from "../unlexed/source";

export const r: Language = {
  ...WITHOUT_LEXER,
  name: "R",
  extensions: ["r"],
  interpreters: ["Rscript"],
  editorIds: ["r"],
  grammarScopes: ["source.r"],
};

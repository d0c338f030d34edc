import type { Language } from "../../../model/language";
import { WITHOUT_LEXER } from "../../unlexed/source";

export const sql: Language = {
  ...WITHOUT_LEXER,
  name: "SQL",
  extensions: ["sql"],
  editorIds: ["sql"],
  grammarScopes: ["source.sql"],
};

import type { Language } from "../../model/language";
import { WITHOUT_LEXER } from "../unlexed/source";

export const kotlin: Language = {
  ...WITHOUT_LEXER,
  name: "Kotlin",
  extensions: ["kt", "kts"],
  interpreters: ["kotlin"],
  editorIds: ["kotlin"],
  grammarScopes: ["source.kotlin"],
};

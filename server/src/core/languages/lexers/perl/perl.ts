import type { Language } from "../../../model/language";
import { WITHOUT_LEXER } from "../../unlexed/source";

export const perl: Language = {
  ...WITHOUT_LEXER,
  name: "Perl",
  extensions: ["pl", "pm"],
  fileNames: ["makefile.pl"],
  interpreters: ["perl"],
  editorIds: ["perl"],
  grammarScopes: ["source.perl"],
};

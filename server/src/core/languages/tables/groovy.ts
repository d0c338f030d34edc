import type { Language } from "../../model/language";
import { WITHOUT_LEXER } from "../unlexed/source";

export const groovy: Language = {
  ...WITHOUT_LEXER,
  name: "Groovy",
  extensions: ["groovy", "gradle"],
  fileNames: ["jenkinsfile"],
  interpreters: ["groovy"],
  editorIds: ["groovy"],
  grammarScopes: ["source.groovy"],
};

import type { Language } from "../../model/language";
import { WITHOUT_LEXER } from "../unlexed/source";

export const dockerfile: Language = {
  ...WITHOUT_LEXER,
  name: "Dockerfile",
  extensions: ["dockerfile"],
  fileNames: ["dockerfile", "containerfile"],
  editorIds: ["dockerfile"],
  grammarScopes: ["source.dockerfile"],
};

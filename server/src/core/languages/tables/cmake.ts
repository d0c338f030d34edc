import type { Language } from "../../model/language";
import { WITHOUT_LEXER } from "../unlexed/source";

export const cmake: Language = {
  ...WITHOUT_LEXER,
  name: "CMake",
  extensions: ["cmake"],
  fileNames: ["cmakelists.txt"],
  editorIds: ["cmake"],
  grammarScopes: ["source.cmake"],
};

import type { Language } from "../../model/language";
import { WITHOUT_LEXER } from "../unlexed/source";

export const nix: Language = {
  ...WITHOUT_LEXER,
  name: "Nix",
  extensions: ["nix"],
  editorIds: ["nix"],
  grammarScopes: ["source.nix"],
};

import type { Language } from "../../model/language";
import { WITHOUT_LEXER } from "../unlexed/source";

export const hcl: Language = {
  ...WITHOUT_LEXER,
  name: "HCL",
  extensions: ["hcl", "tf", "tfvars"],
  editorIds: ["hcl", "terraform"],
  grammarScopes: ["source.hcl"],
};

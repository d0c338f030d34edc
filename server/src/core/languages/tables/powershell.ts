import type { Language } from "../../model/language";
import { WITHOUT_LEXER } from "../unlexed/source";

export const powershell: Language = {
  ...WITHOUT_LEXER,
  name: "PowerShell",
  extensions: ["ps1", "psm1", "psd1"],
  interpreters: ["pwsh", "powershell"],
  editorIds: ["powershell"],
  grammarScopes: ["source.powershell"],
};

import type { Language } from "../../model/language";
import { WITHOUT_LEXER } from "../unlexed/source";

export const csharp: Language = {
  ...WITHOUT_LEXER,
  name: "C#",
  extensions: ["cs", "csx", "cake"],
  interpreters: ["dotnet-script"],
  editorIds: ["csharp"],
  grammarScopes: ["source.cs"],
};

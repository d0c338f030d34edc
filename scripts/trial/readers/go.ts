import { join } from "node:path";
import { requireTool } from "../../tools";
import { askProgram, type LanguageReader } from "../reader";

export const reader: LanguageReader = {
  name: "go/scanner",
  languages: ["Go"],
  tools: ["go"],
  read: (files) =>
    askProgram(requireTool("go"), ["run", join(__dirname, "go.go")], files, {
      env: { GOTOOLCHAIN: "local", CGO_ENABLED: "0" },
    }),
};

import { join } from "node:path";
import { requireTool } from "../../tools";
import { askProgram, type LanguageReader } from "../reader";

export const reader: LanguageReader = {
  name: "Python's ast and tokenize",
  languages: ["Python"],
  tools: ["python"],
  resolvesEscapes: true,
  read: (files) => askProgram(requireTool("python"), ["-I", "-W", "ignore", join(__dirname, "python.py")], files),
};

import { join } from "node:path";
import { requireTool } from "../../tools";
import { askProgram, type LanguageReader } from "../reader";

export const reader: LanguageReader = {
  name: "the parser of javac",
  languages: ["Java"],
  tools: ["java"],
  resolvesEscapes: true,
  read: (files) => askProgram(requireTool("java"), [join(__dirname, "JavaReader.java")], files),
};

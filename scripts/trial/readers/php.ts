import { join } from "node:path";
import { requireTool } from "../../tools";
import { askProgram, type LanguageReader } from "../reader";

export const reader: LanguageReader = {
  name: "PhpToken::tokenize",
  languages: ["PHP"],
  tools: ["php"],
  read: (files) => askProgram(requireTool("php"), ["-d", "memory_limit=-1", join(__dirname, "php.php")], files),
};

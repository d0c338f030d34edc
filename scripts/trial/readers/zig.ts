import { join } from "node:path";
import { requireTool } from "../../tools";
import { askProgram, type LanguageReader } from "../reader";

export const reader: LanguageReader = {
  name: "std.zig.Tokenizer",
  languages: ["Zig", "ZON"],
  tools: ["zig"],
  isFragile: () => false,
  read: (files) => askProgram(requireTool("zig"), ["run", join(__dirname, "zig.zig")], files),
};

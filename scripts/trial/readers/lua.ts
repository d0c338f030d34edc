import { join } from "node:path";
import { requireTool } from "../../tools";
import { askProgram, type LanguageReader } from "../reader";

export const reader: LanguageReader = {
  name: "Lua's compiler, through string.dump",
  languages: ["Lua"],
  tools: ["lua"],
  resolvesEscapes: true,
  read: (files) => askProgram(requireTool("lua"), [join(__dirname, "lua.lua")], files),
};

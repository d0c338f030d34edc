import { join } from "node:path";
import { requireTool, type Toolchain } from "../../tools";
import { askProgram, type LanguageReader } from "../reader";

const LIBCLANG: Toolchain = {
  name: "libclang",
  pinned: "python-clang=22",
  path: "bin/python",
  onDemand: true,
};

export const reader: LanguageReader = {
  name: "the lexer of libclang",
  languages: ["C, C++ and Objective-C"],
  tools: [LIBCLANG],
  read: (files) => askProgram(requireTool(LIBCLANG), ["-I", join(__dirname, "c.py")], files),
};

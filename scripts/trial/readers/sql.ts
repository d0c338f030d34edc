// PostgreSQL's dialect. mysql.ts and tsql.ts read two others.
import { join } from "node:path";
import type { Toolchain } from "../../tools";
import { askProgram, type LanguageReader } from "../reader";

const PGLAST: Toolchain = {
  name: "pglast",
  debian: "python3-pglast",
  path: "/usr/lib/python3/dist-packages/pglast",
  onDemand: true,
};

export const reader: LanguageReader = {
  name: "PostgreSQL's scanner, through pglast",
  languages: ["SQL"],
  tools: [PGLAST],
  isFragile: (line) => line === "\\.",
  // Debian installs the module for its own Python only.
  read: (files) => askProgram("/usr/bin/python3", ["-I", join(__dirname, "sql.py")], files),
};

import { join } from "node:path";
import { requireTool, type Toolchain } from "../../tools";
import { askProgram, type LanguageReader } from "../reader";

const RSCRIPT: Toolchain = { name: "Rscript", debian: "r-base-core", onDemand: true };

export const reader: LanguageReader = {
  name: "R's parse and deparse",
  languages: ["R"],
  tools: [RSCRIPT],
  resolvesEscapes: true,
  read: (files) =>
    askProgram(requireTool(RSCRIPT), ["--vanilla", "--default-packages=base", join(__dirname, "r.R")], files, {
      env: { LC_ALL: "C.UTF-8" },
    }),
};

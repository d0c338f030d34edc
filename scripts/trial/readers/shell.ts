// A shell can print only its functions without running them, so the parser of shfmt stands in for it.
import { spawnSync } from "node:child_process";
import { requireTool, type Toolchain } from "../../tools";
import { closesHereDoc } from "../here-docs";
import type { LanguageReader, Reading } from "../reader";

const SHFMT: Toolchain = { name: "shfmt", debian: "shfmt", onDemand: true };

export const reader: LanguageReader = {
  name: "shfmt --minify",
  languages: ["Shell", "Bash"],
  tools: [SHFMT],
  isFragile: (line, text) => line.endsWith("\\") || closesHereDoc(line, text),
  read(files): (Reading | null)[] {
    const shfmt = requireTool(SHFMT);
    // Its output does not show where one file ends, so each gets a run of its own.
    return files.map(({ text }) => {
      const { status, stdout } = spawnSync(shfmt, ["--minify", "-ln=bash"], { input: text, maxBuffer: 1 << 28 });
      return status === 0 ? { values: stdout.toString().replace(/^#!.*/, "").split("\n") } : null;
    });
  },
};

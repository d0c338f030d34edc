// A stable Rust lends its lexer only to a procedural macro, so the helper is one, and runs while rustc expands it.
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { requireTool } from "../../tools";
import { askProgram, type LanguageReader, outputOf, type Reading } from "../reader";

export const reader: LanguageReader = {
  name: "the lexer of rustc",
  languages: ["Rust"],
  tools: ["rustc"],
  read(files, cwd): (Reading | null)[] {
    const rustc = requireTool("rustc");
    outputOf(rustc, ["--edition=2021", "--crate-type=proc-macro", "--out-dir=macro", join(__dirname, "rust.rs")], {
      cwd,
    });
    writeFileSync(join(cwd, "call.rs"), "rust::read_files!();\n");
    const library = readdirSync(join(cwd, "macro")).find((name) => /\.(?:so|dylib|dll)$/.test(name));
    return askProgram(rustc, ["--edition=2021", `--extern=rust=macro/${library}`, "call.rs"], files, { cwd });
  },
};

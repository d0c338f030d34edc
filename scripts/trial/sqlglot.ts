// The servers of MySQL and SQL Server cannot list a script's tokens, so the tokenizers of SQLGlot stand in for them.
import { dirname, join } from "node:path";
import { requireTool, type Toolchain } from "../tools";
import { askProgram, type LanguageReader } from "./reader";

const SQLGLOT: Toolchain = { name: "sqlglot", pinned: "sqlglot=28", noDeps: true, path: "sqlglot", onDemand: true };

export function sqlglotReader(dialect: string): LanguageReader {
  return {
    name: `SQLGlot's tokenizer for ${dialect}`,
    languages: ["SQL"],
    tools: ["python", SQLGLOT],
    read: (files) =>
      askProgram(requireTool("python"), ["-P", join(__dirname, "sqlglot.py"), dialect], files, {
        env: { PYTHONPATH: dirname(requireTool(SQLGLOT)) },
      }),
  };
}

import { Client, PULLING } from "../lsp/client";
import { hemline } from "./programs";
import { scratch, textOf } from "./scratch";

/** The lines that one rule reports on disk, on standard input and through LSP, and the file after `--fix`. */
export async function linesByEachRoute(rule, { name, text, editorConfig = "" }) {
  const folder = scratch({
    "hemline.json": JSON.stringify({ rules: { [rule]: "warning" } }),
    ".editorconfig": `root = true\n[${name}]\n${editorConfig}\n`,
    [name]: text,
  });
  const check = (args, input) => hemline(folder, ["check", ...args], { input }).stdout;
  const linesOf = (json) => JSON.parse(json).findings.flatMap((each) => (each.rule === rule ? each.start.line : []));

  const client = await new Client(folder).initialize(PULLING);
  await client.open(name);
  const found = {
    lsp: (await client.pull(name)).flatMap(({ code, range }) => (code === rule ? range.start.line + 1 : [])),
    disk: linesOf(check(["--format=json", name])),
    stdin: linesOf(check(["--format=json", "--stdin-filename", name], text)),
  };
  check(["--fix", "--select", rule, name]);
  return { ...found, fixed: textOf(folder, name) };
}

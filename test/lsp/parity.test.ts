// The editor and the command line give the same findings, and the same fixes, for the same files.
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cases as folders } from "../cases/folders.json";
import { cases as literals } from "../cases/literals.json";
import { cases as rules } from "../cases/rules.json";
import { git, hemline } from "../support/programs";
import { scratch } from "../support/scratch";
import { Client, EXTENSION, PULLING } from "./client";

const SEVERITIES = [undefined, "error", "warning", "info"];

function folderFor({ files, git: kind }) {
  const contents = Object.entries(files).map(([name, text]) => [
    name,
    text.base64 ? Buffer.from(text.base64, "base64") : text,
  ]);
  const folder = scratch(Object.fromEntries(contents));
  if (kind) git(folder, "init", "-q");
  if (kind === "autocrlf") {
    git(folder, "add", ".");
    git(folder, "config", "core.autocrlf", "true");
    for (const name of Object.keys(files)) rmSync(join(folder, name));
    git(folder, "checkout", ".");
  }
  return folder;
}

const programs = (id, convert) => ({
  id,
  files: Object.fromEntries(literals.map((each) => [`${each.id}/${each.file}`, convert(each.source)])),
});

/** The cases side by side in one folder, so that one server does for them all. */
const together = (id, cases) => ({
  id,
  files: Object.fromEntries(
    cases.flatMap((each) => Object.entries(each.files).map(([name, text]) => [`${each.id}/${name}`, text])),
  ),
});

const CASES = [
  together(
    "the rules of strict mode",
    rules.filter(({ error, git: kind }) => !error && !kind),
  ),
  ...folders.filter(({ error }) => !error),
  programs("programs", (source) => source),
  programs("programs with CRLF", (source) => source.replaceAll("\n", "\r\n")),
  programs("programs with mixed endings", (source) => source.replace(/\n([^\n]*)\n/g, "\n$1\r\n")),
];

test.each(CASES)("$id", async (example) => {
  const names = Object.keys(example.files).sort();
  const [folder, twin] = [folderFor(example), folderFor(example)];
  const { findings } = JSON.parse(hemline(twin, ["check", "--format", "json", ...names]).stdout);
  hemline(twin, ["check", "--fix", ...names]);

  const client = await new Client(folder).initialize(PULLING);
  for (const name of names) {
    await client.open(name);
    const shown = (await client.pull(name)).map(({ range: { start }, code, severity, message }) => ({
      start: { line: start.line + 1, column: start.character + 1 },
      rule: code,
      severity: SEVERITIES[severity],
      message,
    }));
    expect(
      findings.filter(({ path }) => path === name),
      name,
    ).toMatchObject(shown);
  }
  for (const name of names) {
    const [fixAll] = await client.actions(name, 1, { only: ["source.fixAll"], triggerKind: 1 });
    if (fixAll) await client.apply(fixAll);
    const stored = readFileSync(join(folder, name), "utf8");
    const bom = stored.startsWith("\ufeff") ? "\ufeff" : "";
    const isUtf16 = stored.includes("\0");
    const saved =
      fixAll?.edit && Buffer.from((isUtf16 ? "\ufeff" : bom) + client.text(name), isUtf16 ? "utf16le" : "utf8");
    expect(saved ? saved.toString("latin1") : client.onDisk(name), name).toBe(readFileSync(join(twin, name), "latin1"));
  }
});

test("Check Workspace finds what `hemline check` finds in the same folder", async () => {
  const { files } = together(
    "all",
    [...folders, ...rules].filter(({ error, git: kind }) => !error && !kind),
  );
  const folder = folderFor({ files });
  const { findings, summary } = JSON.parse(hemline(folder, ["check", "--format", "json"]).stdout);
  const client = await new Client(folder).initialize(EXTENSION);
  expect(await client.request("hemline/checkWorkspace", {})).toMatchObject({
    files: summary.files,
    findings: findings.length,
    fixable: findings.filter(({ fix }) => fix === "safe").length,
  });
  for (const path of Object.keys(files)) {
    const expected = findings.filter((finding) => finding.path === path);
    const briefs = expected.map(({ start, rule }) => `${start.line}:${start.column} ${rule}`);
    await client.pushedBecomes(path, briefs.length > 0 ? briefs : undefined);
  }
});

import { once } from "node:events";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BIN } from "../../scripts/project";
import { writeFiles } from "../support/scratch";
import { embeddedPaths, eventually, IS_WINDOWS, project, refusal, sha256, start } from "./support";

async function startWatching(cwd, ...args) {
  const watcher = start(process.execPath, [BIN, "embed", "--watch", ...args], { cwd });
  await eventually(() => watcher.printed()).toContain("Watching for changes");
  return watcher;
}

test("--watch follows edits, additions, removals and a folder that is made again", async () => {
  const cwd = project({ a: "old" });
  const out = join(cwd, "a.zig");
  const paths = () => embeddedPaths(out);
  const { child, printed } = await startWatching(cwd, "site", "--out", "a.zig");

  writeFiles(cwd, { "site/a": "new" });
  await eventually(() => readFileSync(out, "utf8")).toContain(sha256("new"));
  writeFiles(cwd, { "site/deep/er/b": "b" });
  await eventually(paths).toEqual(["a", "deep/er/b"]);
  rmSync(join(cwd, "site/a"));
  await eventually(paths).toEqual(["deep/er/b"]);

  rmSync(join(cwd, "site"), { recursive: true });
  await eventually(printed).toContain("Cannot embed site: no such file or folder.");
  expect(paths()).toEqual(["deep/er/b"]);
  writeFiles(cwd, { "site/c": "c" });
  await eventually(paths).toEqual(["c"]);
  rmSync(out);
  await eventually(paths).toEqual(["c"]);
  expect(printed().match(/Cannot embed/g)).toHaveLength(1);

  child.kill("SIGINT");
  if (!IS_WINDOWS) expect(await once(child, "exit")).toEqual([0, null]);
});

test("--watch follows hemline.json through a faulty edit, and is not set off by its own output", async () => {
  const entry = { folder: "site", out: "site/a.zig" };
  const cwd = project({ a: "a", b: "b" }, { "hemline.json": JSON.stringify({ embed: [entry] }) });
  const { printed } = await startWatching(cwd);
  writeFiles(cwd, { "hemline.json": '{ "embed": [' });
  await eventually(printed).toContain("hemline.json:1:");
  writeFiles(cwd, { "hemline.json": JSON.stringify({ embed: [{ ...entry, exclude: ["b"] }] }) });
  await eventually(printed).toContain("1 file,");
  expect(printed().match(/^Embedded|up to date/gm)).toEqual(["Embedded", "Embedded"]);
});

test("--watch does not start on a folder that is missing", () => {
  expect(refusal(project({}), "nowhere", "--out", "a.zig", "--watch")).toContain("no such file or folder");
});

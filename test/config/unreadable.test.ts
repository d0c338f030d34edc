// What cannot be read is named, and does not stop the rest.
import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { git } from "../support/programs";
import { scratch, textOf } from "../support/scratch";
import { DROP_ROOT, handOver, hemlineAfter } from "../support/unprivileged";

function runWithLocked(folder, locked, args, env) {
  handOver(folder);
  for (const path of locked) chmodSync(path, 0);
  try {
    return hemlineAfter(DROP_ROOT, folder, args, { env });
  } finally {
    for (const path of locked) chmodSync(path, 0o700);
  }
}

test("below a settings file that cannot be read, files are checked but not changed", () => {
  const settings = ["a/.editorconfig", "b/.gitattributes", "c/.gitignore", "d/hemline.json"];
  const below = ["a", "b", "c", "d"].map((name) => `${name}/deep/x.txt`);
  const folder = scratch(
    Object.fromEntries([...settings.map((name) => [name, ""]), ...[...below, "z.txt"].map((name) => [name, "x \n"])]),
  );
  const locked = settings.map((name) => join(folder, name));
  const { status, stdout, stderr } = runWithLocked(folder, locked, ["check", "--fix"]);
  expect([status, textOf(folder, "z.txt")]).toEqual([2, "x\n"]);
  settings.forEach((name, index) => {
    expect(stderr).toContain(`cannot read ${name}: permission denied`);
    expect(stderr).toContain(`cannot fix ${below[index]}: ${name} could not be read`);
    expect([textOf(folder, below[index]), stdout]).toEqual(["x \n", expect.stringContaining(`${below[index]}:1:2`)]);
  });
});

test("a named folder that cannot be entered is one failure", () => {
  const folder = scratch({ "locked/a.txt": "", "z.txt": "z \n" });
  expect(runWithLocked(folder, [join(folder, "locked")], ["check", "locked", "z.txt"])).toMatchObject({
    status: 2,
    stdout: expect.stringContaining("z.txt:1:2"),
    stderr: "hemline: cannot check locked: permission denied\n",
  });
});

test("a closed home or nested repository is named, and the run can still pass", () => {
  const folder = scratch({ "inner/a.txt": "a \n", "z.txt": "z \n" });
  const home = scratch();
  for (const each of [folder, join(folder, "inner")]) git(each, "init", "-q");
  const env = { HOME: home, XDG_CONFIG_HOME: "", GIT_CONFIG_GLOBAL: undefined };
  const { status, stderr } = runWithLocked(folder, [home, join(folder, "inner/.git")], ["check", "--fix"], env);
  expect([status, textOf(folder, "z.txt"), textOf(folder, "inner/a.txt")]).toEqual([0, "z\n", "a \n"]);
  expect(stderr).toContain(`cannot read ${home}/.config/git/ignore: permission denied`);
  expect(stderr).toContain("cannot read inner/.git/");
});

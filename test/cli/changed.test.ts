import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { commitAll, git, hemline, inRepository, reported } from "../support/programs";
import { scratch, textOf, writeFiles } from "../support/scratch";

const OLD = "old \none\ntwo\nthree\nold \n";
const lines = (folder, ...args) => reported(folder, ["--changed", "main", ...args]).map((line) => line.split(" t")[0]);

function onBranch(files) {
  const folder = inRepository(scratch(files));
  git(folder, "switch", "-qc", "topic");
  return folder;
}

test("committed, staged, unstaged and untracked lines count, and no others", () => {
  const folder = onBranch({ "a.txt": OLD, "untouched.txt": OLD, ".gitignore": "ignored.txt\n" });
  writeFiles(folder, { "a.txt": "old \none \ntwo\nthree\nold \n" });
  commitAll(folder);
  writeFiles(folder, { "a.txt": "old \none \ntwo \nthree\nold \n" });
  git(folder, "add", "a.txt");
  writeFiles(folder, { "a.txt": "old \none \ntwo \nthree \nold \n", "sub/new.txt": "a\nb \n", "ignored.txt": " \n" });
  expect(lines(folder)).toEqual(["a.txt:2", "a.txt:3", "a.txt:4", "sub/new.txt:2"]);
  expect(lines(join(folder, "sub"))).toEqual(["new.txt:2"]);

  expect(hemline(folder, ["check", "--changed=main", "--fix"]).status).toBe(0);
  expect(["a.txt", "untouched.txt", "sub/new.txt"].map((name) => textOf(folder, name))).toEqual([OLD, OLD, "a\nb\n"]);
});

test("it compares with the merge base, not with what REF has done since", () => {
  const folder = onBranch({ "a.txt": OLD });
  git(folder, "switch", "-q", "main");
  writeFiles(folder, { "a.txt": "tidy\n" });
  commitAll(folder);
  git(folder, "switch", "-q", "topic");
  expect(lines(folder)).toEqual([]);
});

test("a renamed file is not new, and odd names and lines do not confuse it", () => {
  const name = 'é "x"\t.txt';
  const folder = onBranch({ "a.txt": OLD, [name]: OLD });
  git(folder, "mv", "a.txt", "b c.txt");
  writeFiles(folder, { [name]: `++ b/a.txt\n@@ -1 +1,9 @@\n${OLD}new \n`, "b c.txt": `${OLD}\n \n` });
  for (const setting of ["diff.noprefix=true", "color.ui=always", "diff.context=9", "diff.renames=false"]) {
    git(folder, "config", ...setting.split("="));
  }
  expect(lines(folder)).toEqual(["b c.txt:7", `${name}:8`]);
});

test("a lone CR earlier in the file does not shift the changed lines", () => {
  const folder = onBranch({ "a.txt": `x\ry\r${OLD}` });
  writeFiles(folder, { "a.txt": `x\ry\r${OLD}new \n` });
  hemline(folder, ["check", "--changed=main", "--fix"]);
  expect(textOf(folder, "a.txt")).toBe(`x\ry\r${OLD}new\n`);
});

test("a new odd ending is mended beside an old one, and no uniform file is converted in part", () => {
  const folder = onBranch({
    "a.txt": "a\nb\nc\nd\r\n",
    "w.ini": "a\r\nb\r\n",
    ".editorconfig": "[*.ini]\nend_of_line = lf\n",
  });
  writeFiles(folder, { "a.txt": "a\nb\nc\nd\r\ne\r\n", "w.ini": "z\r\nb\r\n" });
  hemline(folder, ["check", "--changed=main", "--fix"]);
  expect([textOf(folder, "a.txt"), textOf(folder, "w.ini")]).toEqual(["a\nb\nc\nd\r\ne\n", "z\r\nb\r\n"]);
});

test("an unknown REF, a shallow clone and no repository each say what to do", () => {
  const expectFailure = (folder, ref, advice) =>
    expect(hemline(folder, ["check", `--changed=${ref}`])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(advice),
    });
  const folder = onBranch({ "a.txt": OLD });
  expectFailure(folder, "mian", 'Git knows no commit "mian". Check its spelling, or fetch it');
  expectFailure(folder, "--output=written", "Git knows no commit");
  expectFailure(scratch(), "main", "only inside a Git repository");

  writeFiles(folder, { "b.txt": "" });
  commitAll(folder);
  const clone = scratch();
  git(clone, "clone", "-q", "--depth=1", "--no-single-branch", pathToFileURL(folder).href, ".");
  expectFailure(clone, "origin/main", "git fetch --unshallow");
  git(clone, "fetch", "-q", "--unshallow");
  expect(hemline(clone, ["check", "--changed=origin/main"]).status).toBe(0);
});

// What is different about Windows' paths, files and pipes.
import { chmodSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { output, tool } from "../support/programs";
import { scratch, textOf } from "../support/scratch";
import { keepWineRunning, onWindows, windowsHemline, windowsReport } from "./wine";

keepWineRunning();

const untidy = (...names) => Object.fromEntries(names.map((name) => [name, "a \r\n"]));
const found = (...args) => windowsReport(...args).findings.map(({ path }) => path);
const preloading = (code) => ({ nodeOptions: ["--require", onWindows(join(scratch({ "a.js": code }), "a.js"))] });

test("a path in another letter case has the settings of the real one, and is checked once", () => {
  const folder = scratch({
    "hemline.json": '{ "exclude": ["vendor/**", "/src/Made.txt"] }',
    ...untidy("vendor/a.txt", "src/Made.txt", "src/b.txt"),
  });
  const paths = ["VENDOR", "Vendor\\A.TXT", "SRC\\made.txt", "src\\B.txt", onWindows(`${folder}/src`).toLowerCase()];
  expect(found(folder, paths).map((path) => path.toLowerCase())).toEqual(["src/b.txt"]);
});

test("wildcards are expanded, and one that matches nothing is a failure", () => {
  const folder = scratch(untidy("a.js", "B.JS", "c.txt", "src/[d].js", "src/deep/e.js"));
  const { status, stdout, stderr } = windowsHemline(folder, ["check", "--format=json", "*.js", "s?c\\[*", "*.zig"]);
  expect(JSON.parse(stdout).findings.map(({ path }) => path)).toEqual(["B.JS", "a.js", "src/[d].js"]);
  expect([status, stderr]).toEqual([2, expect.stringContaining("cannot check *.zig")]);
});

test("what is listed as a link but is none, as in OneDrive, is checked", () => {
  // Wine has no such reparse points, so the listing is made to say what Windows says of them.
  const asOneDrive = preloading(`
    const fs = require("node:fs");
    const { readdirSync } = fs;
    const link = { isFile: () => false, isDirectory: () => false, isSymbolicLink: () => true };
    fs.readdirSync = (...args) => readdirSync(...args).map((entry) => Object.assign(entry, link));`);
  expect(found(scratch(untidy("a.txt", "src/b.txt")), [], asOneDrive)).toEqual(["a.txt", "src/b.txt"]);
});

test("the root of a network share can be checked, by name and as the current folder", () => {
  const share = scratch({ ".gitignore": "b.txt\n", ...untidy("a.txt", "src/b.txt", "src/c.txt") });
  // Wine serves \\NAME\share from this folder of its own, with no network.
  const name = `hemline-${process.pid}`;
  const server = join(process.env.WINEPREFIX, "dosdevices", "unc", name);
  mkdirSync(server, { recursive: true });
  symlinkSync(share, join(server, "share"));
  onTestFinished(() => rmSync(server, { recursive: true }));
  const root = `\\\\${name}\\share`;
  // Wine would give the real path as one on drive Z, where Windows keeps the share's name.
  const staysOnShare = 'require("node:fs").realpathSync.native = (path) => Buffer.from(path.replace(/\\\\$/, ""));';
  const inShare = preloading(`${staysOnShare} process.chdir(${JSON.stringify(root)});`);
  expect(found(share, [".", "src"], inShare)).toEqual(["a.txt", "src/c.txt"]);
  expect(found(scratch(), [root])).toEqual([`//${name}/share/a.txt`, `//${name}/share/src/c.txt`]);
});

test("a closed pipe does not stop --fix, and a read-only file is left", () => {
  const folder = scratch({ "a.js": `\`${"a \n".repeat(5000)}\`\n`, ...untidy("b.txt", "z.txt") });
  chmodSync(join(folder, "b.txt"), 0o444);
  const { status, stderr } = windowsHemline(folder, ["check", "--fix"], { reader: "head -n 1" });
  expect([status, stderr]).toEqual([2, "hemline: cannot fix b.txt: it is read-only\n"]);
  expect([textOf(folder, "b.txt"), textOf(folder, "z.txt")]).toEqual(["a \r\n", "a\r\n"]);
});

test("standard input and a patch pass through byte for byte", () => {
  const folder = scratch(untidy("src/a.txt"));
  const input = "a \r\n\x1a\r\nb\r\n";
  expect(windowsHemline(folder, ["check", "--fix", "--stdin-filename=src\\a.txt"], { input }).stdout).toBe(
    input.replace(" ", ""),
  );
  output(tool("git"), ["apply"], {
    cwd: folder,
    input: windowsHemline(folder, ["check", "--diff", "src\\a.txt"]).stdout,
  });
  expect(textOf(folder, "src/a.txt")).toBe("a\r\n");
});

test("text=auto makes a CRLF working copy right", () => {
  const folder = scratch({
    ".git/config": "",
    ".gitattributes": "auto.txt text=auto\n",
    ".editorconfig": "[*]\nend_of_line = lf\n",
    "auto.txt": "a\r\n",
    "other.txt": "a\r\n",
  });
  expect(found(folder)).toEqual(["other.txt"]);
});

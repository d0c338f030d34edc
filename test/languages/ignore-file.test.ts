import { describe, expect, test } from "vitest";
import { damage, randomDocuments } from "../support/documents";
import { findings, fixed, trimmed } from "../support/engine";
import { git, lacks, run, tool } from "../support/programs";
import { scratch, writeFiles } from "../support/scratch";

test.each([".gitignore", ".npmignore", ".vscodeignore", ".dockerignore", "Node.gitignore"])("trims %s", (name) => {
  expect(trimmed(name, "# it's \\ \na  \nb\\  \nc\t \nd\\\\ \n")).toBe("# it's \\\na\nb\\ \nc\t\nd\\\\\n");
});

describe.skipIf(lacks("git") || process.platform === "win32")("with Git", () => {
  const names = ["a", "a ", "a  ", "a\t", "a \t", "a\\", "a\\ ", "#a", "\t"];

  function read(texts) {
    const folder = scratch();
    git(folder, "init", "-q");
    writeFiles(folder, Object.fromEntries(texts.map((text, index) => [`${index}/.gitignore`, text])));
    const input = texts.flatMap((_, index) => names.map((name) => `${index}/${name}\0`)).join("");
    const { stdout } = run(tool("git"), ["check-ignore", "-z", "--stdin"], { cwd: folder, input });
    const ignored = new Set(stdout.split("\0"));
    expect(ignored.size).toBeGreaterThan(texts.length / 10);
    return texts.map((_, index) => names.filter((name) => ignored.has(`${index}/${name}`)).join("|"));
  }

  test("fixes keep what is ignored", () => {
    const documents = randomDocuments([["", "a", "!a", "a\\", "a\\\\", "a\\ ", "#a", "\\#a"]], { count: 150, most: 3 });
    expect(damage(".gitignore", documents, read)).toEqual([]);
  });
});

test.each(["Icon\r\r\n", "Icon[\r]\n", "**/Icon\r\r\n!a/Icon\r\r\n[Ii]con[\r\r]\n"])("%j is meant", (lines) => {
  expect(findings(".gitignore", `a\n${lines}b\n`)).toEqual([]);
  expect(fixed(".gitignore", `a \n${lines}`)).toBe(`a\n${lines}`);
});

test("another pattern's doubled CR is reported", () => {
  expect(findings(".gitignore", "MyIcon\r\r\nb\r\n")).toEqual(["1:7 stray-cr unsafe"]);
});

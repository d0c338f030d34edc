import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lacks, output, run, tool } from "../support/programs";
import { dumpOf, embed, hex, project, sortedPaths, TRICKY_FILES, tree } from "./support";

const ZIG_READER = `const std = @import("std");

pub fn main() !void {
    var buffer: [4096]u8 = undefined;
    var stdout = std.fs.File.stdout().writer(&buffer);
    var reader: std.Io.Reader = .fixed(@embedFile("assets.tar"));
    var name: [1024]u8 = undefined;
    var link: [1024]u8 = undefined;
    var entries: std.tar.Iterator = .init(&reader, .{ .file_name_buffer = &name, .link_name_buffer = &link });
    while (try entries.next()) |entry| {
        try stdout.interface.print("{x} {x}\\n", .{ entry.name, reader.buffered()[0..entry.size] });
    }
    try stdout.interface.flush();
}
`;

function unpack(cwd) {
  mkdirSync(join(cwd, "unpacked"));
  const { status, stderr } = run(tool("tar"), ["-xf", "assets.tar", "-C", "unpacked"], { cwd });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return tree(join(cwd, "unpacked"), (path) => readFileSync(path));
}

describe.skipIf(lacks("tar"))("the tar target", () => {
  test("unpacks to exactly the embedded files", () => {
    const cwd = project(TRICKY_FILES);
    embed(cwd, "site", "--out", "assets.tar");
    expect(dumpOf(unpack(cwd))).toBe(dumpOf(TRICKY_FILES));
  });

  test("is still Hemline's own when the folder is empty", () => {
    const cwd = project({});
    mkdirSync(join(cwd, "site"));
    embed(cwd, "site", "--out", "assets.tar");
    expect(unpack(cwd)).toEqual({});
    expect(embed(cwd, "site", "--out", "assets.tar").stdout).toContain("is up to date");
  });

  test.skipIf(lacks("zig"))("is read by std.tar.Iterator", () => {
    const cwd = project(TRICKY_FILES, { "main.zig": ZIG_READER });
    embed(cwd, "site", "--out", "assets.tar");
    const lines = sortedPaths(TRICKY_FILES).map((path) => `${hex(path)} ${hex(TRICKY_FILES[path])}\n`);
    expect(output(tool("zig"), ["run", "main.zig"], { cwd })).toBe(lines.join(""));
  });
});

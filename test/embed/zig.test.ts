import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { lacks, output, run, tool } from "../support/programs";
import { writeFiles } from "../support/scratch";
import { dumpOf, embed, IS_WINDOWS, project, TRICKY_FILES } from "./support";

const DUMP = `const std = @import("std");
const assets = @import("assets.zig");

pub fn main() !void {
    var buffer: [4096]u8 = undefined;
    var stdout = std.fs.File.stdout().writer(&buffer);
    const out = &stdout.interface;
    for (assets.files) |each| {
        const found = assets.get(each.path).?;
        try out.print("{x} {s} {x}\\n", .{ found.path, found.sha256, found.data });
    }
    for ([_][]const u8{ "img", "img/", "img/deep", "im", "img.txt", "zzz", "" }) |dir| {
        try out.print("{d} ", .{assets.list(dir).len});
    }
    for ([_][]const u8{ "", "img", "nope", "\\xff" }) |path| try out.print("{} ", .{assets.get(path) == null});
    if (assets.files.len > 0) {
        try out.print("{s} {s} ", .{ assets.file("index.html").mime, assets.file("css").mime });
        try out.print("{s}", .{comptime assets.list("img")[0].path});
    }
    try out.flush();
}
`;

function zig(cwd, ...args) {
  return output(tool("zig"), args, { cwd });
}

describe.skipIf(lacks("zig"))("the zig target", () => {
  test("passes zig fmt and gives every byte back", () => {
    const cwd = project(TRICKY_FILES, { "src/main.zig": DUMP });
    embed(cwd, "site", "--out", "src/assets.zig");
    zig(cwd, "fmt", "--check", "src/assets.zig");
    const lookups = `2 2 1 0 0 0 ${Object.keys(TRICKY_FILES).length} true true true true`;
    expect(zig(cwd, "run", "src/main.zig")).toBe(
      `${dumpOf(TRICKY_FILES)}${lookups} text/html application/octet-stream img/a.svg`,
    );
  });

  test("compiles for an empty folder", () => {
    const cwd = project({}, { "main.zig": DUMP });
    mkdirSync(join(cwd, "site"));
    expect(embed(cwd, "site", "--out", "assets.zig").stderr).toContain("Found no file to embed in site.");
    zig(cwd, "fmt", "--check", "assets.zig");
    expect(zig(cwd, "run", "main.zig")).toBe("0 0 0 0 0 0 0 true true true true ");
  });

  test("makes a wrong path a compile error", () => {
    const main = 'pub fn main() void {\n    _ = @import("assets.zig").file("idnex.html");\n}\n';
    const cwd = project({ "index.html": "" }, { "main.zig": main });
    embed(cwd, "site", "--out", "assets.zig");
    const { status, stderr } = run(tool("zig"), ["build-exe", "-fno-emit-bin", "main.zig"], { cwd });
    expect(stderr).toContain('error: no embedded file is named "idnex.html"');
    expect(status).toBe(1);
  });

  test.each(["Debug", "ReleaseSmall"])("links only the file that a program names, in %s", (mode) => {
    const folder = "a-long-common-prefix/".repeat(8);
    const files = Array.from({ length: 300 }, (_, index) => [`${folder}${index}.txt`, `[content ${index}]`]);
    const main = `pub fn main() !void {
    try @import("std").fs.File.stdout().writeAll(@import("assets.zig").file("${folder}77.txt").data);
}`;
    const cwd = project(Object.fromEntries(files), { "main.zig": main });
    embed(cwd, "site", "--out", "assets.zig");
    zig(cwd, "build-exe", "-O", mode, "main.zig");
    const program = join(cwd, IS_WINDOWS ? "main.exe" : "main");
    expect(output(program, [])).toBe("[content 77]");
    const linked = new Set(readFileSync(program, "latin1").match(/\[content \d+\]/g));
    expect([...linked].join()).toBe("[content 77]");
  });

  test("builds as a package, two of which can be dependencies of one program", () => {
    const cwd = project(TRICKY_FILES, { "other/note.txt": "from the second package" });
    embed(cwd, "site", "--target", "zig-package", "--out", "app/first");
    embed(cwd, "other", "--target", "zig-package", "--out", "app/second", "--compress", "br", "--serve", "--live");
    writeFiles(join(cwd, "app"), {
      "build.zig.zon": `.{ .name = .app, .version = "0.0.0", .fingerprint = 0xc96e70cf00000001, .paths = .{""},
        .dependencies = .{ .first = .{ .path = "first" }, .second = .{ .path = "second" } } }`,
      "build.zig": `pub fn build(b: *@import("std").Build) void {
        const target = b.standardTargetOptions(.{});
        const optimize = b.standardOptimizeOption(.{});
        const root = b.createModule(.{ .root_source_file = b.path("main.zig"), .target = target });
        root.addImport("first", b.dependency("first", .{}).module("assets"));
        root.addImport("second", b.dependency("second", .{ .target = target, .optimize = optimize }).module("assets"));
        b.default_step.dependOn(&b.addRunArtifact(b.addExecutable(.{ .name = "app", .root_module = root })).step);
      }`,
      "main.zig": DUMP.replace("assets.zig", "first").replace(
        "try out.flush",
        'try out.writeAll(@import("second").file("note.txt").data);\n$&',
      ),
    });
    zig(cwd, "fmt", "--check", "app/first", "app/second");
    const { stdout, stderr } = run(tool("zig"), ["build"], { cwd: join(cwd, "app") });
    expect(stderr).toBe("");
    expect(stdout.startsWith(dumpOf(TRICKY_FILES))).toBe(true);
    expect(stdout.endsWith("from the second package")).toBe(true);
  });
});

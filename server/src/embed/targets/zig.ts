// A sorted table with one `@embedFile` for each asset, so that a program links only the files that it can reach.
// `@embedFile` refuses paths outside the module, so it reads copies beside the generated file.
import { join, parse } from "node:path";
import type { Asset } from "../asset";
import { attributesFile, COPY_EXTENSION, HASH_DIGITS } from "../copies";
import { quote, sourceFile } from "./source";
import type { Layout, Target } from "./target";

const DECLARATIONS = `const std = @import("std");

pub const File = struct {
    /// Relative to the embedded folder, with "/" between names.
    path: []const u8,
    mime: []const u8,
    /// The SHA-256 of \`data\` in hex. It serves as an ETag.
    sha256: []const u8,
    data: [:0]const u8,
};

/// Every file, sorted by the bytes of its path. Using this, \`get\` or \`list\` links them all.
pub const files: []const File = all: {
    @setEvalBranchQuota(quota);
    var loaded: [entries.len]File = undefined;
    for (&loaded, entries) |*each, entry| each.* = load(entry);
    const final = loaded;
    break :all &final;
};

/// The file at \`path\`, or null.
pub fn get(path: []const u8) ?File {
    return find(File, files, path);
}

/// The file at \`path\`. A wrong path is a compile error, and only this file is linked.
pub fn file(comptime path: []const u8) File {
    const entry = comptime find(Entry, entries, path);
    if (entry == null) @compileError("no embedded file is named \\"" ++ path ++ "\\"");
    return comptime load(entry.?);
}

/// The files in the folder \`dir\` and below it. "" lists them all.
pub fn list(dir: []const u8) []const File {
    @setEvalBranchQuota(quota);
    const name = std.mem.trimEnd(u8, dir, "/");
    if (name.len == 0) return files;
    var rest = from(File, files, name);
    // Names such as "img.txt" sort between "img" and "img/".
    while (rest.len > 0 and std.mem.startsWith(u8, rest[0].path, name) and !isIn(rest[0], name)) rest = rest[1..];
    var count: usize = 0;
    while (count < rest.len and isIn(rest[count], name)) count += 1;
    return rest[0..count];
}

const quota = 100_000_000;

/// A file without its data, which a Debug build would link as soon as the table is looked at.
const Entry = struct { path: []const u8, mime: []const u8, sha256: []const u8 };

fn load(comptime entry: Entry) File {
    const data = @embedFile(copies ++ entry.sha256[0..${HASH_DIGITS}] ++ "${COPY_EXTENSION}");
    return .{ .path = entry.path, .mime = entry.mime, .sha256 = entry.sha256, .data = data };
}

fn isIn(candidate: File, dir: []const u8) bool {
    const path = candidate.path;
    return path.len > dir.len and path[dir.len] == '/' and std.mem.startsWith(u8, path, dir);
}

fn find(comptime T: type, sorted: []const T, path: []const u8) ?T {
    const rest = from(T, sorted, path);
    return if (rest.len > 0 and std.mem.eql(u8, rest[0].path, path)) rest[0] else null;
}

/// The items whose paths do not sort before \`path\`.
fn from(comptime T: type, sorted: []const T, path: []const u8) []const T {
    @setEvalBranchQuota(quota);
    var rest = sorted;
    var count = rest.len;
    while (count > 0) {
        const half = count / 2;
        if (std.mem.lessThan(u8, rest[half].path, path)) {
            rest = rest[half + 1 ..];
            count -= half + 1;
        } else {
            count = half;
        }
    }
    return rest;
}
`;

function zigString(text: string): string {
  return quote(text, (character) => Buffer.from(character).toString("hex").replace(/../g, "\\x$&"));
}

function* render(assets: readonly Asset[], copiesName: string): Generator<string> {
  yield DECLARATIONS;
  yield `\nconst copies = ${zigString(`./${copiesName}/`)};\n\nconst entries: []const Entry = &.{`;
  if (assets.length > 0) yield "\n";
  for (const { path, mime, sha256 } of assets) {
    yield `    .{ .path = ${zigString(path)}, .mime = "${mime}", .sha256 = "${sha256}" },\n`;
  }
  yield "};\n";
}

export const zig: Target = {
  name: "zig",
  extensions: [".zig"],
  layout(out: string): Layout {
    const { dir, name } = parse(out);
    const copiesName = `${name}.embedded`;
    const copies = join(dir, copiesName);
    return {
      main: sourceFile(out, (assets) => render(assets, copiesName)),
      companions: [attributesFile(copies)],
      copies,
    };
  },
};

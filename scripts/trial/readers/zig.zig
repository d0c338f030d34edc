//! For each path on standard input, prints the file's tokens and the lines of its multiline strings.
const std = @import("std");

const Reading = struct { values: []const []const u8, literals: []const [2]usize };

fn read(arena: std.mem.Allocator, source: [:0]const u8) !?Reading {
    var values: std.ArrayList([]const u8) = .empty;
    var literals: std.ArrayList([2]usize) = .empty;
    var tokens = std.zig.Tokenizer.init(source);
    var line: usize = 1;
    var counted: usize = 0;
    while (true) {
        const token = tokens.next();
        switch (token.tag) {
            .eof => return .{ .values = values.items, .literals = literals.items },
            .invalid => return null,
            .doc_comment, .container_doc_comment => continue,
            .multiline_string_literal_line => {
                line += std.mem.count(u8, source[counted..token.loc.start], "\n");
                counted = token.loc.start;
                try literals.append(arena, .{ line, line + 1 });
            },
            else => {},
        }
        try values.append(arena, source[token.loc.start..token.loc.end]);
    }
}

pub fn main() !void {
    var input_buffer: [8192]u8 = undefined;
    var output_buffer: [65536]u8 = undefined;
    var input = std.fs.File.stdin().readerStreaming(&input_buffer);
    var output = std.fs.File.stdout().writerStreaming(&output_buffer);
    while (try input.interface.takeDelimiter('\n')) |path| {
        var arena = std.heap.ArenaAllocator.init(std.heap.page_allocator);
        defer arena.deinit();
        const source = try std.fs.cwd().readFileAllocOptions(arena.allocator(), path, 1 << 30, null, .of(u8), 0);
        try output.interface.print("{f}\n", .{std.json.fmt(try read(arena.allocator(), source), .{})});
    }
    try output.interface.flush();
}

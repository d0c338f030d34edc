const std = @import("std");

const table =
    \\name	size
    \\hemline	3
;

pub fn main() void {
    std.debug.print("{s}\n", .{table});
}

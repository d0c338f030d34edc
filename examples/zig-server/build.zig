const std = @import("std");

pub fn build(b: *std.Build) void {
    const folder = b.pathFromRoot(b.option([]const u8, "site", "The folder to serve (default: site)") orelse "site");

    // Zig's cache does not look inside a folder that is only an argument. It does look at what it copies, so with this
    // step an edited, added or removed file runs Hemline again, also under `zig build --watch`.
    const site = b.addWriteFiles().addCopyDirectory(.{ .cwd_relative = folder }, "site", .{});

    const embed = b.addSystemCommand(hemlineCommand(b));
    embed.addArg("embed");
    embed.addDirectoryArg(site);
    embed.addArgs(&.{ "--compress", "gzip,br", "--serve", "--fallback", "index.html", "--live", "--out" });
    const assets = embed.addOutputFileArg("assets.zig");

    const server = b.addExecutable(.{
        .name = "zig-server",
        .root_module = b.createModule(.{
            .root_source_file = b.path("src/main.zig"),
            .target = b.standardTargetOptions(.{}),
            .optimize = b.standardOptimizeOption(.{}),
        }),
    });
    server.root_module.addAnonymousImport("assets", .{ .root_source_file = assets });
    const options = b.addOptions();
    options.addOption([]const u8, "site", folder);
    server.root_module.addOptions("options", options);
    b.installArtifact(server);

    const run = b.addRunArtifact(server);
    run.addArgs(b.args orelse &.{});
    b.step("run", "Serve the site").dependOn(&run.step);
}

/// An installed Hemline, or else the one built in the repository that holds this example.
fn hemlineCommand(b: *std.Build) []const []const u8 {
    const installed = b.findProgram(&.{"hemline"}, &.{}) catch {
        return b.dupeStrings(&.{ "node", b.pathFromRoot("../../dist/hemline.js") });
    };
    return b.dupeStrings(&.{installed});
}

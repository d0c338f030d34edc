//! Serves the embedded site on loopback. The one argument is the port; 0 takes any free one.
const std = @import("std");
const assets = @import("assets");

const Request = std.http.Server.Request;

/// If the site loses this page, the server no longer compiles.
const not_found = assets.file("404.html");

pub fn main() !void {
    const args = try std.process.argsAlloc(std.heap.page_allocator);
    const port = if (args.len > 1) try std.fmt.parseInt(u16, args[1], 10) else 8080;
    const address = try std.net.Address.parseIp("127.0.0.1", port);
    var listener = try address.listen(.{ .reuse_address = true });
    std.debug.print("Serving {d} files at http://{f}/\n", .{ assets.files.len, listener.listen_address });
    while (true) {
        const connection = try listener.accept();
        const thread = try std.Thread.spawn(.{}, serve, .{connection.stream});
        thread.detach();
    }
}

fn serve(stream: std.net.Stream) void {
    defer stream.close();
    var input: [8192]u8 = undefined;
    var output: [8192]u8 = undefined;
    var reader = stream.reader(&input);
    var writer = stream.writer(&output);
    var server = std.http.Server.init(reader.interface(), &writer.interface);
    while (server.reader.state == .ready) {
        var request = server.receiveHead() catch return;
        respond(&request) catch return;
    }
}

fn respond(request: *Request) !void {
    if (request.head.method != .GET and request.head.method != .HEAD) {
        const allow: std.http.Header = .{ .name = "allow", .value = "GET, HEAD" };
        return request.respond("", .{ .status = .method_not_allowed, .keep_alive = false, .extra_headers = &.{allow} });
    }
    const file = find(request.head.target) orelse {
        const content_type: std.http.Header = .{ .name = "content-type", .value = not_found.mime };
        return request.respond(not_found.data, .{ .status = .not_found, .extra_headers = &.{content_type} });
    };
    var etag_buffer: [66]u8 = undefined;
    const etag = try std.fmt.bufPrint(&etag_buffer, "\"{s}\"", .{file.sha256});
    const is_cached = hasCached(request, etag);
    try request.respond(if (is_cached) "" else file.data, .{
        .status = if (is_cached) .not_modified else .ok,
        // A 304 has no body, and must not give its length as 0.
        .transfer_encoding = if (is_cached) .none else null,
        .extra_headers = &.{
            .{ .name = "content-type", .value = file.mime },
            .{ .name = "etag", .value = etag },
            .{ .name = "cache-control", .value = "no-cache" },
        },
    });
}

/// The file for a target such as "/docs/?page=2". Nothing is read from the disk, so ".." can reach nothing.
fn find(target: []const u8) ?assets.File {
    const path = std.mem.sliceTo(target, '?');
    const index = if (std.mem.endsWith(u8, path, "/")) "index.html" else "";
    var buffer: [1024]u8 = undefined;
    const encoded = std.fmt.bufPrint(&buffer, "{s}{s}", .{ std.mem.trimStart(u8, path, "/"), index }) catch return null;
    return assets.get(std.Uri.percentDecodeInPlace(encoded));
}

fn hasCached(request: *Request, etag: []const u8) bool {
    var headers = request.iterateHeaders();
    while (headers.next()) |header| {
        const is_condition = std.ascii.eqlIgnoreCase(header.name, "if-none-match");
        if (is_condition and std.mem.indexOf(u8, header.value, etag) != null) return true;
    }
    return false;
}

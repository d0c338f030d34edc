#!/usr/bin/env node
// The bin. The language server is a bundle of its own, so that a headless command never parses it.
import { join } from "node:path";
import { runCommand } from "./cli/main";

const args = process.argv.slice(2);

if (args[0] === "server" && args.some((arg) => /^--(?:stdio|node-ipc)$/.test(arg))) {
  (require(join(__dirname, "server.js")) as { startServer(): void }).startServer();
} else {
  void runCommand(args).then((code) => {
    process.exitCode = code;
  });
}

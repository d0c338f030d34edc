#!/usr/bin/env node
// The bin. Each job is a bundle of its own, since parsing code that is not needed would be most of a short run.
import { join } from "node:path";
import { loadBundle } from "./bundle";

function load<Bundle>(name: string): Bundle {
  return loadBundle<Bundle>(join(__dirname, `${name}.js`)).exports;
}

const given = process.argv.slice(2);
const args = given[0] === "help" && given[1] !== undefined ? [given[1], "--help"] : given;

if (args[0] === "server" && args.some((arg) => /^--(?:stdio|node-ipc)$/.test(arg))) {
  load<typeof import("./lsp/server")>("server").startServer();
} else if (args[0] === "embed") {
  void load<typeof import("./cli/embed")>("embed").main(args.slice(1));
} else {
  void load<typeof import("./cli/main")>("cli").main(args);
}

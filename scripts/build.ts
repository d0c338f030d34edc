// Bundles the command, the language server and the extension into dist/.
import { chmodSync, existsSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { BIN, DIST, ROOT } from "./project";

/** Each job has a bundle of its own, so that a check never parses the language server or the embedder. */
const ENTRY_POINTS: Record<string, string> = {
  hemline: "server/src/main.ts",
  check: "server/src/cli/check.ts",
  explain: "server/src/cli/explain.ts",
  embed: "server/src/cli/embed.ts",
  server: "server/src/lsp/server.ts",
  extension: "client/src/extension.ts",
};

async function main(): Promise<void> {
  rmSync(DIST, { recursive: true, force: true });
  await build({
    absWorkingDir: ROOT,
    entryPoints: Object.fromEntries(Object.entries(ENTRY_POINTS).filter(([, path]) => existsSync(path))),
    outdir: DIST,
    bundle: true,
    platform: "node",
    target: "node20",
    // The UMD build of jsonc-parser hides its requires from the bundler.
    mainFields: ["module", "main"],
    external: ["vscode"],
    logLevel: "warning",
  });
  chmodSync(BIN, 0o755);
}

void main();

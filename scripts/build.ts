// Bundles the command, the language server and the extension into dist/.
import { chmodSync, existsSync, rmSync } from "node:fs";
import { build, type Plugin } from "esbuild";
import { assemble } from "./assemble";
import { BIN, DIST, ROOT } from "./project";

const ENTRY_POINTS: Record<string, string> = {
  hemline: "server/src/main.ts",
  server: "server/src/lsp/server.ts",
  extension: "client/src/extension.ts",
};

const webAssemblyText: Plugin = {
  name: "wat",
  setup: (builder) => builder.onLoad({ filter: /\.wat$/ }, async ({ path }) => ({ contents: await assemble(path) })),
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
    plugins: [webAssemblyText],
    logLevel: "warning",
  });
  chmodSync(BIN, 0o755);
}

void main();

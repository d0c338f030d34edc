// Runs every test/vscode/suite/*.suite.ts inside one real VS Code, through @vscode/test-electron.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runTests } from "@vscode/test-electron";
import { build } from "esbuild";
import { writeUserSettings } from "../../scripts/code-server";
import { ROOT } from "../../scripts/project";
import { findTool, onPath } from "../../scripts/tools";
import { ENVIRONMENT } from "../support/programs";
import { writeFiles } from "../support/scratch";

const SUITE = join(ROOT, "test/vscode/suite");

async function bundleSuite(outdir) {
  const files = readdirSync(SUITE).filter((name) => name.endsWith(".suite.ts"));
  const shared = { bundle: true, platform: "node", packages: "external", logLevel: "error" };
  const contents = files.map((name) => `import "./${name}";`).join("\n");
  await build({ ...shared, stdin: { contents, resolveDir: SUITE }, outfile: join(outdir, "suites.js") });
  await build({ ...shared, entryPoints: [join(SUITE, "runner.ts")], outdir });
}

/** Without one, test-electron downloads the desktop build. The variable HEMLINE_DESKTOP asks for that. */
function codeServerLauncher(folder) {
  if (process.env.HEMLINE_DESKTOP || (!onPath("micromamba") && !findTool("code-server"))) return undefined;
  const path = join(folder, "code");
  const script = `#!/bin/sh\ncd "$HEMLINE_ROOT" && exec "$HEMLINE_NODE" --import tsx test/vscode/launcher.ts "$@"\n`;
  writeFileSync(path, script, { mode: 0o755 });
  return path;
}

/** Each result is `{ title, error }`. The variable HEMLINE_GREP picks tests by their title. */
export async function runSuite() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "hemline-vscode-")));
  // Inside the project, where the bundles find Mocha and VS Code takes them as part of the extension.
  mkdirSync(join(ROOT, "out"), { recursive: true });
  const bundles = mkdtempSync(join(ROOT, "out/suite-"));
  try {
    await bundleSuite(bundles);
    writeUserSettings(join(folder, "user"));
    writeFiles(folder, {
      "first/.keep": "",
      "second/.keep": "",
      "both.code-workspace": JSON.stringify({ folders: [{ path: "first" }, { path: "second" }] }),
    });
    await runTests({
      vscodeExecutablePath: codeServerLauncher(folder),
      extensionDevelopmentPath: ROOT,
      extensionTestsPath: join(bundles, "runner.js"),
      extensionTestsEnv: { ...ENVIRONMENT, HEMLINE_ROOT: ROOT, HEMLINE_NODE: process.execPath },
      launchArgs: [
        join(folder, "both.code-workspace"),
        `--user-data-dir=${join(folder, "user")}`,
        `--extensions-dir=${join(folder, "extensions")}`,
      ],
    });
    return JSON.parse(readFileSync(join(bundles, "results.json"), "utf8"));
  } finally {
    for (const path of [folder, bundles]) rmSync(path, { recursive: true, force: true, maxRetries: 5 });
  }
}

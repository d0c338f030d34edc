// Runs test/windows on Windows' own Node under Wine, and installs both first. Arguments go to Vitest.
import { spawnSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runNode, runScript, VITEST } from "./project";
import { requireTool, TOOLS_FOLDER, type Toolchain } from "./tools";

const WINE: Toolchain = { name: "wine", debian: "wine wine64" };
const WINDOWS_NODE: Toolchain = { name: "windows-node", pinned: "nodejs=22", noDeps: true, path: "node.exe" };

/** Wine's folder for one Windows machine. */
const WINE_PREFIX = join(TOOLS_FOLDER, "wine-prefix");

function installWindowsNode(): string {
  // This is how micromamba is told to install for another system.
  process.env.CONDA_SUBDIR = "win-64";
  try {
    return requireTool(WINDOWS_NODE);
  } finally {
    delete process.env.CONDA_SUBDIR;
  }
}

/** Node refuses to start on the version of Windows that Wine claims by default. */
function setUpWindows10(wine: string): void {
  const stamp = join(WINE_PREFIX, "is-windows-10");
  if (existsSync(stamp)) return;
  console.error(`Setting Wine up in ${WINE_PREFIX}`);
  const { status } = spawnSync(wine, ["winecfg", "-v", "win10"], { stdio: "ignore" });
  if (status !== 0) throw new Error(`"wine winecfg -v win10" exited with ${status}.`);
  writeFileSync(stamp, "");
}

function main(): number {
  const wine = requireTool(WINE);
  const node = installWindowsNode();
  Object.assign(process.env, {
    HEMLINE_WINE: wine,
    HEMLINE_WINDOWS_NODE: node,
    WINEPREFIX: WINE_PREFIX,
    WINEDEBUG: "-all",
    // Without this, Wine offers to download .NET and a browser.
    WINEDLLOVERRIDES: "mscoree=;mshtml=",
  });
  setUpWindows10(wine);
  const config = join("test", "windows", "vitest.config.mts");
  return runScript("build") || runNode([VITEST, "run", "--config", config, ...process.argv.slice(2)]);
}

try {
  process.exitCode = main();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 2;
}

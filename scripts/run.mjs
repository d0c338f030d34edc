// Runs one TypeScript script, installing the packages first where they are missing or older than the lockfile.
// It is plain JavaScript because it must start in a fresh clone.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

/**
 * @param {string} path
 * @returns {string | undefined}
 */
function installedVersion(path) {
  try {
    return JSON.parse(readFileSync(join(root, path, "package.json"), "utf8")).version;
  } catch {
    return undefined;
  }
}

/** @returns {boolean} */
function packagesAreInstalled() {
  const { packages } = JSON.parse(readFileSync(join(root, "package-lock.json"), "utf8"));
  return Object.keys(packages[""].devDependencies)
    .map((name) => `node_modules/${name}`)
    .every((path) => installedVersion(path) === packages[path].version);
}

if (!packagesAreInstalled()) {
  // The flags undo settings that an outer `npm install --global` or `npm pack --dry-run` hands down.
  const command = "npm ci --include=dev --ignore-scripts --no-audit --no-fund --global=false --dry-run=false";
  const install = spawnSync(command, { cwd: root, shell: true, stdio: ["ignore", 2, 2] });
  if (install.status !== 0) process.exit(install.status ?? 1);
}

const run = spawnSync(process.execPath, ["--import", "tsx", ...process.argv.slice(2)], { cwd: root, stdio: "inherit" });
process.exit(run.status ?? 1);

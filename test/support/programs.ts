import { spawnSync } from "node:child_process";
import { devNull } from "node:os";
import { BIN } from "../../scripts/project";
import { findTool, toolchainOf } from "../../scripts/tools";

/** Keeps the machine's own Git and colour settings out of the tests. */
export const ENVIRONMENT = {
  ...process.env,
  GIT_CONFIG_GLOBAL: process.platform === "win32" ? "NUL" : devNull,
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "Test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "Test",
  GIT_COMMITTER_EMAIL: "test@example.com",
  XDG_CONFIG_HOME: devNull,
  NO_COLOR: undefined,
  FORCE_COLOR: undefined,
};

/** For `skipIf`. In CI nothing is skipped, so a missing tool fails its tests. */
export function lacks(...names) {
  return !process.env.CI && names.some((name) => !findTool(name));
}

export function tool(name) {
  const path = findTool(name);
  if (!path) throw new Error(`${toolchainOf(name).name} is not installed`);
  return path;
}

export function run(command, args, { env, ...options } = {}) {
  const result = spawnSync(command, args, {
    encoding: "utf8",
    maxBuffer: 1 << 30,
    timeout: 280_000,
    env: { ...ENVIRONMENT, ...env },
    ...options,
  });
  if (result.error) throw result.error;
  return result;
}

/** The standard output of a program that must succeed. */
export function output(command, args, options) {
  const { status, stdout, stderr } = run(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} exited with ${status}:\n${stderr}${stdout}`);
  return stdout;
}

/** Runs the built command. */
export function hemline(cwd, args, options) {
  return run(process.execPath, [BIN, ...args], { cwd, ...options });
}

export function git(cwd, ...args) {
  return output(tool("git"), args, { cwd });
}

/** The JSON report of `hemline check`, which must not fail. */
export function report(cwd, args = [], options = {}) {
  const { status, stdout, stderr } = hemline(cwd, ["check", "--format=json", ...args], options);
  if (status !== 0 && status !== 1) throw new Error(`hemline exited with ${status}:\n${stderr}`);
  return JSON.parse(stdout);
}

/** Each finding of `hemline check` as "path:line rule". */
export function reported(cwd, args, options) {
  return report(cwd, args, options).findings.map(({ path, start, rule }) => `${path}:${start.line} ${rule}`);
}

export function commitAll(cwd) {
  git(cwd, "add", "-A");
  git(cwd, "commit", "-q", "--allow-empty", "-m", "Change");
}

/** Makes the folder a repository on branch main, with all its files committed. */
export function inRepository(folder) {
  git(folder, "init", "-q", "-b", "main");
  commitAll(folder);
  return folder;
}

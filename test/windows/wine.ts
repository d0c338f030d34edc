import { spawn } from "node:child_process";
import { once } from "node:events";
import { beforeAll } from "vitest";
import { BIN } from "../../scripts/project";
import { ENVIRONMENT, run, tool } from "../support/programs";

const { HEMLINE_WINE: WINE, HEMLINE_WINDOWS_NODE: NODE } = process.env;
if (!WINE || !NODE) throw new Error('Run these tests with "npm run test:windows".');

/** Wine shows this machine's files as drive Z. */
export const onWindows = (path) => `Z:${path.replaceAll("/", "\\")}`;

/** Wine starts its services for the first program and ends them after the last, so one program stays for all tests. */
export function keepWineRunning() {
  beforeAll(async () => {
    const keeper = spawn(tool("bash"), ["-c", 'cat | "$0" cmd /k echo up 2>&1 | cat', WINE], { env: ENVIRONMENT });
    await once(keeper.stdout, "data");
    return () => keeper.stdin.end("exit\r\n");
  });
}

/**
 * Runs the built command on Windows' Node. Under Wine that can write only to a real pipe, which Node does not give a
 * child, so a shell lays them. `reader` is the program at the end of standard output.
 */
export function windowsHemline(cwd, args, { nodeOptions = [], reader = "cat", ...options } = {}) {
  const line = `cat | "$@" 2> >(cat >&2) | ${reader}; exit \${PIPESTATUS[1]}`;
  const command = [WINE, NODE, ...nodeOptions, onWindows(BIN), ...args];
  return run(tool("bash"), ["-c", line, "-", ...command], { cwd, input: "", ...options });
}

/** The JSON report of `hemline check`, which must not fail. */
export function windowsReport(cwd, args = [], options = {}) {
  const { status, stdout, stderr } = windowsHemline(cwd, ["check", "--format=json", ...args], options);
  if (status !== 0 && status !== 1) throw new Error(`hemline exited with ${status}:\n${stderr}`);
  return JSON.parse(stdout);
}

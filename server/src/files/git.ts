import { isUtf8 } from "node:buffer";
import { dirname } from "node:path";
import { childProcess } from "./builtins";
import { pathFromBytes, pathToBytes } from "./paths";

export interface GitResult {
  /** Nothing where Git is not installed. */
  readonly status: number | undefined;
  readonly stdout: Buffer;
  readonly stderr: string;
}

export function runGit(root: string, args: readonly string[]): GitResult {
  const { spawnSync } = childProcess();
  // A repository's own settings may name a file system monitor, and reading must never start a program of theirs.
  const result = spawnSync("git", ["-C", root, "-c", "core.fsmonitor=false", "--literal-pathspecs", ...args], {
    // Windows looks for a program in the current folder first, and the repository could hold a git.exe.
    cwd: dirname(process.execPath),
    // In a hook these are set relative to the top of the work tree, or for another repository than `root`.
    env: {
      ...process.env,
      GIT_DIFF_OPTS: undefined,
      GIT_DIR: undefined,
      GIT_WORK_TREE: undefined,
      GIT_OPTIONAL_LOCKS: "0",
    },
    stdio: ["ignore", "pipe", "pipe"],
    maxBuffer: Number.POSITIVE_INFINITY,
    windowsHide: true,
  });
  if (result.error) return { status: undefined, stdout: Buffer.alloc(0), stderr: result.error.message };
  return { status: result.status ?? 1, stdout: result.stdout, stderr: result.stderr.toString().trim() };
}

/** The records of output that Git wrote under `-z`. */
export function recordsOf({ stdout }: GitResult): string[] {
  return (isUtf8(stdout) ? stdout.toString() : pathFromBytes(stdout)).split("\0").slice(0, -1);
}

const ESCAPES: Readonly<Record<string, string>> = { a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };

/** Reads a name that Git wrote between double quotes, given without them. */
export function unquote(quoted: string): string {
  const bytes = pathToBytes(quoted)
    .toString("latin1")
    .replace(/\\([0-7]{3}|.)/g, (_, escaped: string) =>
      escaped.length === 3 ? String.fromCharCode(Number.parseInt(escaped, 8)) : (ESCAPES[escaped] ?? escaped),
    );
  return pathFromBytes(Buffer.from(bytes, "latin1"));
}

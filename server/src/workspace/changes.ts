// Which lines have changed since a branch left REF, by Git's account.
import type { Repository } from "../config/repository";
import { type Span, UNBOUNDED } from "../core/text/source";
import { HemlineError } from "../files/errors";
import { type GitResult, recordsOf, runGit, unquote } from "../files/git";
import { pathFromBytes, relativePath } from "../files/paths";
import type { StoredFile } from "./stored-file";

/** Sorted ranges of Git's lines, which only an LF ends. They count from 0. */
export type ChangedLines = readonly Span[];

const EVERY_LINE: ChangedLines = [{ start: 0, end: UNBOUNDED }];

/** Every choice that a user's Git settings could change is spelled out. */
const DIFF = [
  ...["diff", "--unified=0", "--inter-hunk-context=0", "--text", "--find-renames", "--diff-filter=d"],
  ...["--no-color", "--no-ext-diff", "--no-textconv", "--no-relative", "--ignore-submodules"],
  ...["--src-prefix=a/", "--dst-prefix=b/"],
];

const DEEPEN =
  'This clone is shallow: run "git fetch --unshallow", or check out with fetch-depth: 0 on GitHub or GIT_DEPTH: 0 on GitLab.';

function succeeded(result: GitResult): GitResult {
  if (result.status === undefined) throw new HemlineError("--changed needs Git, which is not on the PATH.");
  if (result.status !== 0) throw new HemlineError(`--changed cannot ask Git: ${result.stderr.replace(/\s+/g, " ")}`);
  return result;
}

function mergeBase(root: string, ref: string): string {
  const answer = (...args: string[]): string => runGit(root, args).stdout.toString().trim();
  const isShallow = succeeded(runGit(root, ["rev-parse", "--is-shallow-repository"])).stdout.includes("true");
  const commit = answer("rev-parse", "--verify", "--quiet", "--end-of-options", `${ref}^{commit}`);
  if (!/^[\da-f]+$/.test(commit)) {
    const fetch = 'Check its spelling, or fetch it with "git fetch". In CI a branch is usually named origin/BRANCH.';
    throw new HemlineError(`--changed: Git knows no commit "${ref}". ${fetch}${isShallow ? ` ${DEEPEN}` : ""}`);
  }
  const base = answer("merge-base", commit, "HEAD");
  if (base !== "") return base;
  const advice = isShallow ? DEEPEN : "Name a commit that this branch grew from.";
  throw new HemlineError(`--changed: HEAD and "${ref}" share no commit. ${advice}`);
}

function pathOfHeader(header: Buffer): string {
  const name = pathFromBytes(header).replace(/\t$/, "");
  return (name.startsWith('"') ? unquote(name.slice(1, -1)) : name).slice("b/".length);
}

function parseDiff(diff: Buffer): Map<string, ChangedLines> {
  const files = new Map<string, ChangedLines>();
  let lines: Span[] = [];
  // An added line can look like a `+++` header, but only before the first hunk is it one.
  let isHeader = false;
  for (let start = 0, end = 0; start < diff.length; start = end + 1) {
    end = diff.indexOf("\n", start);
    if (end < 0) end = diff.length;
    const head = diff.toString("latin1", start, Math.min(end, start + 80));
    if (head.startsWith("diff --git ")) isHeader = true;
    if (isHeader && head.startsWith("+++ ")) {
      lines = [];
      files.set(pathOfHeader(diff.subarray(start + "+++ ".length, end)), lines);
    }
    const hunk = /^@@ -[\d,]+ \+(\d+)(?:,(\d+))? @@/.exec(head);
    if (!hunk) continue;
    isHeader = false;
    const first = Number(hunk[1]) - 1;
    if (hunk[2] !== "0") lines.push({ start: first, end: first + Number(hunk[2] ?? 1) });
  }
  return files;
}

export class Changes {
  private readonly repositories = new Map<string, ReadonlyMap<string, ChangedLines>>();

  constructor(private readonly ref: string) {}

  /** Committed, staged and unstaged changes count, and so does every line of an untracked file. */
  inRepository(repository: Repository | undefined): ReadonlyMap<string, ChangedLines> {
    if (!repository)
      throw new HemlineError("--changed works only inside a Git repository. Run it in one, or leave it out.");
    const { root } = repository;
    const known = this.repositories.get(root);
    if (known) return known;
    const files = parseDiff(succeeded(runGit(root, [...DIFF, mergeBase(root, this.ref), "--"])).stdout);
    const untracked = succeeded(runGit(root, ["ls-files", "-z", "--others", "--exclude-standard"]));
    for (const path of recordsOf(untracked)) files.set(path, EVERY_LINE);
    this.repositories.set(root, files);
    return files;
  }

  /** Nothing for a file that has not changed. */
  linesOf(path: string, repository: Repository | undefined): ChangedLines | undefined {
    return this.inRepository(repository).get(relativePath(repository?.prefix ?? "", path));
  }
}

/** The changed lines as spans of the file's text. Git counts LF bytes, also in UTF-16, so this does too. */
export function scopeOf(file: StoredFile, lines: ChangedLines): Span[] {
  const bytes = file.bytesOf();
  const unitSize = file.encoding === "bytes" ? 1 : 2;
  let line = 0;
  let offset = 0;
  function startOf(wanted: number): number {
    for (; line < wanted && offset < bytes.length; line++) offset = bytes.indexOf(0x0a, offset) + 1 || bytes.length;
    return Math.ceil(offset / unitSize);
  }
  return lines.map(({ start, end }) => ({ start: startOf(start), end: startOf(end) }));
}

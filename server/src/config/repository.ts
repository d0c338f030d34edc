import { statSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { recordsOf, runGit } from "../files/git";
import { prefixOf, relativePath, systemPath } from "../files/paths";
import { linesOf, readSettingsFile } from "../files/read";

const CORE_KEYS = "^core\\.(autocrlf|eol|excludesfile|attributesfile|ignorecase)$";

/** After this many questions about single files, one about the whole index is cheaper. */
const SINGLE_QUESTIONS = 4;

export function isTrue(value: string | undefined): boolean {
  return /^(?:true|yes|on|1)$/i.test(value ?? "");
}

/** The `[core]` section alone, for a machine with no Git. */
function parseCoreSection(text: string): Map<string, string> {
  const values = new Map<string, string>();
  let isCore = false;
  for (const line of linesOf(text).map((each) => each.trim())) {
    if (line.startsWith("[")) isCore = line.toLowerCase().startsWith("[core]");
    const [, key, value = "true"] = /^(\w+)\s*(?:=\s*"?([^"#;]*))?/.exec(line) ?? [];
    if (isCore && key) values.set(key.toLowerCase(), value.trim());
  }
  return values;
}

/** A Git work tree. Git is started only when an answer depends on it, and at most a few times. */
export class Repository {
  readonly prefix: string;
  private knownCore: ReadonlyMap<string, string> | undefined;
  private knownTrackedIgnored: ReadonlySet<string> | undefined;
  private storedWithCrlf: ReadonlySet<string> | undefined;
  private questions = 0;

  private constructor(
    readonly root: string,
    /** Holds `config` and `info`, which linked work trees share. */
    readonly gitFolder: string,
  ) {
    this.prefix = prefixOf(root);
  }

  /** The repository whose top is this very folder, if there is one. */
  static at(root: string): Repository | undefined {
    const dotGit = join(root, ".git");
    const stats = statSync(systemPath(dotGit), { throwIfNoEntry: false });
    if (stats?.isDirectory()) return new Repository(root, dotGit);
    const pointer = stats && /^gitdir: (.+)/.exec(readSettingsFile(dotGit) ?? "")?.[1];
    if (!pointer) return undefined;
    const own = resolve(root, pointer);
    return new Repository(root, resolve(own, readSettingsFile(join(own, "commondir"))?.trim() ?? "."));
  }

  /** A setting of the `[core]` section, named in lower case. */
  core(key: string): string | undefined {
    this.knownCore ??= this.readCore();
    return this.knownCore.get(key);
  }

  get ignoresCase(): boolean {
    return isTrue(this.core("ignorecase"));
  }

  /** The user's own ignore or attributes file. */
  userFile(key: "excludesfile" | "attributesfile", defaultName: string): string {
    const named = this.core(key)?.replace(/^~(?=\/)/, () => homedir());
    if (named !== undefined) return resolve(this.root, named);
    return join(process.env.XDG_CONFIG_HOME || join(homedir(), ".config"), "git", defaultName);
  }

  /** Ignore rules do not apply to what Git tracks. For a folder, this says whether it holds such a file. */
  tracksIgnored(path: string): boolean {
    this.knownTrackedIgnored ??= this.listTrackedIgnored();
    return this.knownTrackedIgnored.has(relativePath(this.prefix, path));
  }

  /** Whether the file was committed with CRLF, in which case no checkout put it there. */
  storesCrlf(path: string): boolean {
    const relative = relativePath(this.prefix, path);
    if (++this.questions <= SINGLE_QUESTIONS) return this.listStoredWithCrlf([relative]).has(relative);
    this.storedWithCrlf ??= this.listStoredWithCrlf([]);
    return this.storedWithCrlf.has(relative);
  }

  private readCore(): Map<string, string> {
    const result = runGit(this.root, ["config", "-z", "--get-regexp", CORE_KEYS]);
    // Git passes over the settings of a repository that another user owns, as in many CI containers.
    const values = parseCoreSection(readSettingsFile(join(this.gitFolder, "config")) ?? "");
    for (const record of recordsOf(result)) {
      const [key = "", value = "true"] = record.split("\n");
      values.set(key.slice("core.".length), value);
    }
    return values;
  }

  private listTrackedIgnored(): Set<string> {
    const paths = new Set<string>();
    for (const file of recordsOf(
      runGit(this.root, ["ls-files", "-z", "--cached", "--ignored", "--exclude-standard"]),
    )) {
      for (let end = file.length; end > 0; end = file.lastIndexOf("/", end - 1)) paths.add(file.slice(0, end));
    }
    return paths;
  }

  private listStoredWithCrlf(paths: readonly string[]): Set<string> {
    const records = recordsOf(runGit(this.root, ["ls-files", "-z", "--eol", "--", ...paths]));
    const withCrlf = records.filter((record) => /^i\/(?:crlf|mixed)/.test(record));
    return new Set(withCrlf.map((record) => record.slice(record.indexOf("\t") + 1)));
  }
}

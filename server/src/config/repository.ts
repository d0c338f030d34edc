import { statSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { recordsOf, runGit } from "../files/git";
import { prefixOf, relativePath, systemPath } from "../files/paths";
import { readSettingsFile } from "../files/read";
import { isTrue, readCoreSettings, userGitFile } from "./git-config";

/** After this many questions about single files, one about the whole index is cheaper. */
const SINGLE_QUESTIONS = 4;
const LINK_MODE = "120000";

/** A Git work tree. Git is started only when an answer depends on it, and at most a few times. */
export class Repository {
  readonly prefix: string;
  private knownCore: ReadonlyMap<string, string> | undefined;
  private knownTrackedIgnored: ReadonlySet<string> | undefined;
  private storedWithCrlf: ReadonlySet<string> | undefined;
  private knownLinks: ReadonlySet<string> | undefined;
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
    this.knownCore ??= readCoreSettings(this.root, this.gitFolder);
    return this.knownCore.get(key);
  }

  get ignoresCase(): boolean {
    return isTrue(this.core("ignorecase"));
  }

  /** The user's own ignore or attributes file. */
  userFile(key: "excludesfile" | "attributesfile", defaultName: string): string {
    const named = this.core(key)?.replace(/^~(?=\/)/, () => homedir());
    return named === undefined ? userGitFile(defaultName) : resolve(this.root, named);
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

  /** Where a system cannot make symbolic links, Git writes each as a plain file that holds the target. */
  isLinkAsFile(path: string): boolean {
    if (isTrue(this.core("symlinks") ?? "true")) return false;
    this.knownLinks ??= new Set(
      recordsOf(runGit(this.root, ["ls-files", "-z", "--stage"]))
        .filter((record) => record.startsWith(LINK_MODE))
        .map((record) => record.slice(record.indexOf("\t") + 1)),
    );
    return this.knownLinks.has(relativePath(this.prefix, path));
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

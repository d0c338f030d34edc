import { dirname, join } from "node:path";
import { prefixOf, relativePath } from "../files/paths";
import { Patterns } from "../files/patterns";
import { linesOf, readSettingsFile } from "../files/read";
import type { Repository } from "./repository";

/** The ignore files in force in a folder. */
export class IgnoreRules {
  private constructor(
    private readonly repository: Repository | undefined,
    /** The strongest first. */
    private readonly files: readonly { readonly prefix: string; readonly patterns: Patterns }[],
  ) {}

  /**
   * The rules that a folder inherits. Outside a repository they start at `base`, if the folder is in it, since nothing
   * says that a .gitignore further up is about this project.
   */
  static above(folder: string, repository: Repository | undefined, base: string): IgnoreRules {
    const top = repository?.root ?? (folder.startsWith(prefixOf(base)) ? base : folder);
    if (folder !== top) return IgnoreRules.above(dirname(folder), repository, base).enter(dirname(folder));
    const none = new IgnoreRules(repository, []);
    if (!repository) return none;
    const userFile = repository.userFile("excludesfile", "ignore");
    return none.with(userFile, top).with(join(repository.gitFolder, "info", "exclude"), top);
  }

  /** These rules and the folder's own .gitignore. */
  enter(folder: string): IgnoreRules {
    return this.with(join(folder, ".gitignore"), folder);
  }

  ignores(path: string, isFolder: boolean): boolean {
    if (this.files.length === 0) return false;
    for (const { prefix, patterns } of this.files) {
      const verdict = patterns.verdict(relativePath(prefix, path), isFolder);
      if (verdict !== undefined) return verdict;
    }
    return false;
  }

  private with(file: string, folder: string): IgnoreRules {
    const text = readSettingsFile(file);
    const patterns = new Patterns(linesOf(text ?? ""), this.repository?.ignoresCase);
    if (patterns.isEmpty) return this;
    return new IgnoreRules(this.repository, [{ prefix: prefixOf(folder), patterns }, ...this.files]);
  }
}

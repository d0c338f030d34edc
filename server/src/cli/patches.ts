// Prints the patch of `--diff`, with paths that `git apply` takes. It refuses a path that holds `..` or a link, and
// passes over one outside the folder that it is run in.
import { dirname, resolve } from "node:path";
import type { Settings } from "../config/settings";
import type { Mended } from "../core/fix";
import { isWithin, prefixOf, relativePath } from "../files/paths";
import { patchOf } from "../report/patch";
import { realFolderOf } from "../workspace/listing";
import type { StoredFile } from "../workspace/stored-file";
import type { CheckOptions } from "./check-options";
import type { Messages } from "./messages";
import { stdout } from "./output";

/** The nearest folder at or above `start` that holds all the others. */
function commonFolder(start: string, others: readonly string[]): string {
  const holdsAll = others.every((other) => isWithin(prefixOf(start), other));
  return holdsAll || dirname(start) === start ? start : commonFolder(dirname(start), others);
}

export class Patches {
  /** The prefix of the folder in which the patch is to be applied. */
  private readonly prefix: string;
  /** That of the top of its repository, or the same if it is in none. */
  private readonly topPrefix: string;
  private readonly isForElsewhere: boolean;

  constructor({ paths, stdinName }: CheckOptions, settings: Settings, messages: Messages) {
    const named = stdinName === undefined ? paths : [stdinName];
    const folders = named.map((path) => realFolderOf(resolve(settings.base, path)));
    const common = commonFolder(settings.realBase, folders);
    const top = settings.forFolder(common).repository?.root ?? common;
    this.isForElsewhere = common !== settings.realBase;
    this.topPrefix = prefixOf(top);
    this.prefix = this.isForElsewhere ? this.topPrefix : prefixOf(common);
    if (this.isForElsewhere) {
      const where = relativePath(prefixOf(settings.realBase), top);
      messages.notice(`the patch reaches outside the current folder, so run "git apply" in ${where}`);
    }
  }

  print(file: StoredFile, { edits, text }: Mended): void {
    const { realPath } = file.settings;
    stdout.write(
      patchOf({
        path: relativePath(this.prefix, realPath),
        repositoryPath: relativePath(this.topPrefix, realPath),
        source: file.document.source,
        edits,
        bytes: () => [file.bytesOf(), file.bytesOf(text)],
      }),
    );
  }
}

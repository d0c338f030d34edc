import { basename, dirname } from "node:path";
import { URI } from "vscode-uri";
import { Settings } from "../../config/settings";
import { prefixOf, relativePath } from "../../files/paths";

/** The path of a `file:` URI. Editors spell the same file in several ways, so paths are what the server compares. */
export function pathOf(uri: string): string | undefined {
  return /^file:/i.test(uri) ? URI.parse(uri).fsPath : undefined;
}

export function uriOf(path: string): string {
  return URI.file(path).toString();
}

/** The workspace folders, and the settings that have been read for them. */
export class Folders {
  paths: readonly string[] = [];
  private readonly settings = new Map<string, Settings>();

  change(added: readonly string[], removed: readonly string[] = []): void {
    const gone = removed.map(pathOf);
    const kept = this.paths.filter((path) => !gone.includes(path));
    this.paths = [...new Set([...kept, ...added.flatMap((uri) => pathOf(uri) ?? [])])];
  }

  /** The innermost one that holds the file. */
  folderOf(path: string): string | undefined {
    return this.paths.filter((folder) => path.startsWith(prefixOf(folder))).sort((a, b) => b.length - a.length)[0];
  }

  /** For messages: the path inside its workspace folder, after that folder's name if there are several. */
  nameOf(path: string): string {
    const folder = this.folderOf(path);
    if (folder === undefined) return path;
    return `${this.paths.length > 1 ? `${basename(folder)}/` : ""}${relativePath(prefixOf(folder), path)}`;
  }

  /** The settings as `hemline check` sees them when it is run in the file's workspace folder, or else beside it. */
  settingsFor(path: string): Settings {
    const base = this.folderOf(path) ?? dirname(path);
    const settings = this.settings.get(base) ?? new Settings(base);
    this.settings.set(base, settings);
    return settings;
  }

  forgetSettings(): void {
    this.settings.clear();
  }
}

// Follows what happens on disk behind the editor's back.
import { type Stats, unwatchFile, watchFile } from "node:fs";
import { dirname, join } from "node:path";
import { PROJECT_FILE_NAME } from "../../config/project-file";
import { withSlashes } from "../../files/paths";
import type { Publisher } from "../diagnostics/publisher";
import type { Session } from "../session";

const SETTINGS_FILES = [PROJECT_FILE_NAME, ".editorconfig", ".gitattributes", ".git/config", ".git/info/attributes"];

const POLL_INTERVAL = 1000;

function isSettingsFile(path: string): boolean {
  return SETTINGS_FILES.some((name) => withSlashes(path).endsWith(`/${name}`));
}

function foldersAbove(path: string): string[] {
  const folder = dirname(path);
  return folder === path ? [] : [folder, ...foldersAbove(folder)];
}

export function refreshEverything(session: Session, publisher: Publisher): void {
  session.folders.forgetSettings();
  for (const folder of session.folders.paths) publisher.followProjectFile(folder);
  for (const file of session.openFiles.values()) {
    file.forgetDisk();
    publisher.followProjectFileOf(file);
    publisher.refreshOpen(file);
  }
  for (const path of publisher.followedPaths) publisher.refreshFollowed(path);
}

export function handleDiskChange(session: Session, publisher: Publisher, paths: readonly string[]): void {
  if (paths.some(isSettingsFile)) {
    refreshEverything(session, publisher);
    return;
  }
  const changed = new Set(paths);
  for (const file of session.openFiles.values()) {
    if (file.path === undefined || !changed.has(file.path)) continue;
    file.forgetDisk();
    publisher.refreshOpen(file);
  }
  for (const path of paths) publisher.refreshFollowed(path);
}

/** An editor tells only of the folder when a whole folder is deleted or moved. */
export function followedFilesIn(publisher: Publisher, folders: readonly string[]): string[] {
  const gone = new Set(folders);
  if (gone.size === 0) return [];
  return publisher.followedPaths.filter((path) => foldersAbove(path).some((folder) => gone.has(folder)));
}

/**
 * Polls the open files and every settings file that could apply to them. An editor's own watcher is quicker, but it
 * sees nothing outside the workspace, and many editors have none.
 */
export class Poller {
  private readonly listeners = new Map<string, (now: Stats, before: Stats) => void>();

  constructor(private readonly session: Session) {}

  followOpenFiles(): void {
    const open = [...this.session.openFiles.values()].flatMap(({ path }) => path ?? []);
    const folders = [...new Set(open.flatMap(foldersAbove))];
    const wanted = new Set([...open, ...folders.flatMap((folder) => SETTINGS_FILES.map((name) => join(folder, name)))]);
    for (const [path, listener] of this.listeners) {
      if (wanted.delete(path)) continue;
      unwatchFile(path, listener);
      this.listeners.delete(path);
    }
    for (const path of wanted) {
      const listener = (now: Stats, before: Stats): void => {
        // Node also calls once for a file that is missing from the start.
        if (now.ctimeMs !== before.ctimeMs || now.ino !== before.ino) this.session.diskChanged([path]);
      };
      watchFile(path, { interval: POLL_INTERVAL, persistent: false }, listener);
      this.listeners.set(path, listener);
    }
  }
}

// Keeps the session in step with the editor's buffers and with the disk.
import { DidChangeWatchedFilesNotification, FileChangeType } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Publisher } from "../diagnostics/publisher";
import type { Session } from "../session";
import { followedFilesIn, handleDiskChange, Poller, refreshEverything } from "./disk-watch";
import { pathOf } from "./folders";
import { OpenFile } from "./open-file";

/** Git's old versions, output panes and the like are nobody's to mend. */
const CHECKED_URI = /^(?:file|untitled):/i;
/** Git opens commit messages and the like in the editor, and they quote diffs. Only hooks are a person's own there. */
const GIT_OWN_FILE = /\/\.git\/(?!hooks\/)/;

function followBuffers(session: Session, publisher: Publisher): void {
  const { connection, openFiles } = session;
  const poller = new Poller(session);

  connection.onDidOpenTextDocument(({ textDocument: { uri, languageId, version, text } }) => {
    if (session.state !== "running" || !CHECKED_URI.test(uri) || GIT_OWN_FILE.test(uri)) return;
    const file = new OpenFile(TextDocument.create(uri, languageId, version, text), session.editor, session.folders);
    openFiles.set(uri, file);
    // Nothing has watched this file's settings so far.
    session.folders.forgetSettings();
    poller.followOpenFiles();
    publisher.followProjectFileOf(file);
    publisher.bufferChanged(file);
  });

  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    const file = openFiles.get(uri);
    if (!file) return;
    TextDocument.update(file.buffer, contentChanges, version);
    file.noteChange();
    publisher.bufferChanged(file);
  });

  connection.onDidSaveTextDocument(({ textDocument: { uri } }) => {
    const path = openFiles.get(uri)?.path;
    if (path) session.diskChanged([path]);
  });

  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
    const file = openFiles.get(uri);
    if (!file) return;
    openFiles.delete(uri);
    poller.followOpenFiles();
    publisher.closed(file);
  });
}

function followDisk(session: Session, publisher: Publisher): void {
  const { connection, folders } = session;
  session.onDiskChange((paths) => handleDiskChange(session, publisher, paths));

  connection.onDidChangeWatchedFiles(({ changes }) => {
    const pathsOf = (events: typeof changes): string[] => events.flatMap(({ uri }) => pathOf(uri) ?? []);
    const deleted = pathsOf(changes.filter(({ type }) => type === FileChangeType.Deleted));
    session.diskChanged([...pathsOf(changes), ...followedFilesIn(publisher, deleted)]);
  });

  connection.onInitialized(() => {
    for (const folder of folders.paths) publisher.followProjectFile(folder);
    if (session.editor.watchesFiles) {
      connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: "**/*" }] })
        .catch((error: unknown) => session.log(error));
    }
    if (!session.editor.reportsFolderChanges) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      folders.change(
        added.map(({ uri }) => uri),
        removed.map(({ uri }) => uri),
      );
      for (const path of publisher.followedPaths) if (!folders.folderOf(path)) publisher.unfollow(path);
      refreshEverything(session, publisher);
    });
  });
}

export function keepInSync(session: Session, publisher: Publisher): void {
  followBuffers(session, publisher);
  followDisk(session, publisher);
}

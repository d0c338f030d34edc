// VS Code lets an extension edit a file that its settings protect, and has no API that tells whether they do.
import { statSync } from "node:fs";
import { languages, RelativePattern, type TextDocument, type Uri, workspace } from "vscode";
import { nameOf } from "./commands/target";

/** As VS Code reads these settings, a glob counts from the workspace folder or is a whole path. */
function isNamedIn(setting: string, uri: Uri): boolean {
  const globs = workspace.getConfiguration("files", uri).get<Record<string, unknown>>(setting) ?? {};
  const folder = workspace.getWorkspaceFolder(uri);
  // This is the API's only glob matcher. It reads nothing of a document but the URI, so the file need not be loaded.
  const document = { uri } as TextDocument;
  return Object.keys(globs)
    .filter((glob) => globs[glob] === true)
    .flatMap((glob) => (folder ? [glob, new RelativePattern(folder, glob)] : [glob]))
    .some((pattern) => languages.match({ pattern }, document) > 0);
}

/** The setting that makes the file read-only in the editor, if one does. */
function readOnlyReason(uri: Uri): string | undefined {
  if (uri.scheme !== "file") return undefined;
  if (isNamedIn("readonlyInclude", uri)) return isNamedIn("readonlyExclude", uri) ? undefined : "files.readonlyInclude";
  if (workspace.getConfiguration("files", uri).get("readonlyFromPermissions") !== true) return undefined;
  const mode = statSync(uri.fsPath, { throwIfNoEntry: false })?.mode;
  return mode !== undefined && (mode & 0o200) === 0 ? "files.readonlyFromPermissions" : undefined;
}

/** What to say in place of changing the file, if it is read-only in the editor. */
export function readOnlyRefusal(uri: Uri): string | undefined {
  const reason = readOnlyReason(uri);
  return reason && `${nameOf({ uri })} was not changed: ${reason} makes it read-only.`;
}

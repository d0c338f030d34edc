import { posix } from "node:path";
import { type TextDocument, Uri, window, workspace } from "vscode";
import { CHECKED_SCHEMES } from "../server";

/** The document that a command was given or, from the palette, the one being edited. */
export async function targetOf(uri: string | Uri | undefined): Promise<TextDocument> {
  const document = uri
    ? await workspace.openTextDocument(typeof uri === "string" ? Uri.parse(uri) : uri)
    : window.activeTextEditor?.document;
  if (!document || !CHECKED_SCHEMES.includes(document.uri.scheme)) throw new Error("Open a text file first.");
  return document;
}

/** A notification would turn `[text](command:…)` in a file's name into a link. */
export function asPlainText(message: string): string {
  return message.replaceAll("](", "]\u200b(");
}

export function nameOf({ uri }: Pick<TextDocument, "uri">): string {
  return asPlainText(posix.basename(uri.path));
}

/** For the outcome of a command that went well, which deserves no notification. */
export function mention(message: string): void {
  window.setStatusBarMessage(`Hemline: ${message}`, 6000);
}

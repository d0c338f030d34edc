// A text edit cannot change a file's endings in VS Code. Only a save does.
import { commands, type TextDocument, type Uri, window } from "vscode";
import {
  ConfirmEndingRequest,
  ConversionsRequest,
  ConvertRequest,
  type TargetEnding,
} from "../../../server/src/protocol/checks";
import { END_OF_LINE } from "../fix-plan";
import type { Server } from "../server";
import { mention, nameOf, targetOf } from "./target";

async function pickEnding(server: Server, document: TextDocument): Promise<TargetEnding | undefined> {
  const conversions = await server.request(ConversionsRequest, { uri: document.uri.toString() });
  const items = conversions.map(({ ending, risk }, rank) => ({
    ending,
    label: `Convert to ${ending}${document.isUntitled ? "" : " and save"}`,
    description: rank === 0 ? "expected for this file" : undefined,
    detail: risk && `$(warning) Unsafe: ${risk}`,
  }));
  return (await window.showQuickPick(items, { placeHolder: `Line endings for ${nameOf(document)}` }))?.ending;
}

async function setEndingAndSave(server: Server, document: TextDocument, ending: TargetEnding): Promise<void> {
  const shown = [window.activeTextEditor, ...window.visibleTextEditors].find((each) => each?.document === document);
  const editor = await window.showTextDocument(document, shown?.viewColumn);
  if (document.eol !== END_OF_LINE[ending]) await editor.edit((builder) => builder.setEndOfLine(END_OF_LINE[ending]));
  if (document.isUntitled) return;
  // This is the one save that runs no formatter or trimmer. It takes the active editor, whatever its argument.
  if (window.activeTextEditor?.document === document) {
    await commands.executeCommand("workbench.action.files.saveWithoutFormatting");
  }
  await server.request(ConfirmEndingRequest, { uri: document.uri.toString(), ending });
}

export async function convertLineEndings(server: Server, uri?: string | Uri, chosen?: TargetEnding): Promise<void> {
  const document = await targetOf(uri);
  const ending = chosen === "LF" || chosen === "CRLF" ? chosen : await pickEnding(server, document);
  if (!ending) return;
  const way = await server.request(ConvertRequest, { uri: document.uri.toString(), ending, isDirty: document.isDirty });
  if (way === "save") await setEndingAndSave(server, document, ending);
  mention(`converted to ${ending}.`);
}

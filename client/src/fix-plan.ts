import { EndOfLine, Range, type TextDocument, TextEdit, WorkspaceEdit } from "vscode";
import { type FixAllPlan, PlanFixAllRequest, type TargetEnding } from "../../server/src/protocol/checks";
import { keepCarets } from "./carets";
import type { Server } from "./server";

export const END_OF_LINE: Readonly<Record<TargetEnding, EndOfLine>> = { LF: EndOfLine.LF, CRLF: EndOfLine.CRLF };

/** Asks again if the document changes meanwhile, since edits fit only the text that they were made for. */
export async function planFixAll(server: Server, document: TextDocument, sparedLines?: number[]): Promise<FixAllPlan> {
  for (let tries = 0; tries < 3; tries++) {
    const plan = await server.request(PlanFixAllRequest, { uri: document.uri.toString(), sparedLines });
    if (plan.version === document.version) return plan;
  }
  throw new Error("The file keeps changing, so nothing was fixed.");
}

/** For a plan that is about to be applied. The change of ending is among them, so that all is one undo step. */
export function editsOf(document: TextDocument, { edits, ending }: FixAllPlan): TextEdit[] {
  const replacements = edits.map(({ range: { start, end }, newText }) =>
    TextEdit.replace(new Range(start.line, start.character, end.line, end.character), newText),
  );
  keepCarets(document, replacements);
  if (!ending || END_OF_LINE[ending] === document.eol) return replacements;
  return [...replacements, TextEdit.setEndOfLine(END_OF_LINE[ending])];
}

export function workspaceEditOf(document: TextDocument, plan: FixAllPlan): WorkspaceEdit {
  const edit = new WorkspaceEdit();
  edit.set(document.uri, editsOf(document, plan));
  return edit;
}

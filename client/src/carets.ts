// VS Code merges a thousand edits or more into one, which throws every caret between them to the end of the last.
import { Position, Selection, type TextDocument, type TextEdit, window, workspace } from "vscode";

const FEWEST_MERGED = 1000;

/** The edits are in order. */
function movedBy(edits: readonly TextEdit[], position: Position): Position {
  return edits.reduceRight((caret, { range: { start, end }, newText }) => {
    if (caret.isBeforeOrEqual(start)) return caret;
    if (caret.isBefore(end)) return start;
    const lines = newText.split("\n");
    const newEnd = (lines.length === 1 ? start.character : 0) + (lines.at(-1)?.length ?? 0);
    const character = caret.line === end.line ? newEnd + caret.character - end.character : caret.character;
    return new Position(caret.line + lines.length - 1 - (end.line - start.line), character);
  }, position);
}

/** Puts the carets back if the document's next change is these edits, merged. */
export function keepCarets(document: TextDocument, edits: readonly TextEdit[]): void {
  if (edits.length < FEWEST_MERGED) return;
  const places = window.visibleTextEditors
    .filter((editor) => editor.document === document)
    .map((editor) => ({
      editor,
      selections: editor.selections.map(
        ({ anchor, active }) => new Selection(movedBy(edits, anchor), movedBy(edits, active)),
      ),
    }));
  const listener = workspace.onDidChangeTextDocument((event) => {
    if (event.document !== document || event.contentChanges.length === 0) return;
    listener.dispose();
    if (!event.contentChanges.some(({ rangeLength }) => rangeLength >= FEWEST_MERGED)) return;
    for (const { editor, selections } of places) editor.selections = selections;
  });
}

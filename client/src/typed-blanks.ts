// Someone who has typed a space at the end of a line is about to type the next word.
import {
  type Diagnostic,
  Disposable,
  type Position,
  Range,
  type TextDocument,
  type TextDocumentChangeEvent,
  TextDocumentSaveReason,
  type TextEditor,
  window,
  workspace,
} from "vscode";
import { isOn } from "./settings";

const BLANK_RULES: readonly unknown[] = ["trailing-whitespace", "trailing-whitespace-in-literal"];

/** More changes at once than this come from a formatter or a fix, and not from carets. */
const MOST_CARETS = 1000;

interface LastEdit {
  readonly editor: TextEditor;
  readonly written: readonly Range[];
  /** The lines that the caret has left since. */
  readonly left: Set<number>;
}

/** Where the text of each change stands, once all of them are made. */
function writtenRanges({ document, contentChanges }: TextDocumentChangeEvent): Range[] {
  let shift = 0;
  return contentChanges
    .toSorted((a, b) => a.rangeOffset - b.rangeOffset)
    .map(({ rangeOffset, rangeLength, text }) => {
      const start = rangeOffset + shift;
      shift += text.length - rangeLength;
      return new Range(document.positionAt(start), document.positionAt(start + text.length));
    });
}

function followsTypedBlank({ editor: { document }, written, left }: LastEdit, caret: Position): boolean {
  const { text, range } = document.lineAt(caret);
  const blanksStart = range.end.with({ character: text.trimEnd().length });
  return (
    caret.isAfter(blanksStart) &&
    !left.has(caret.line) &&
    written.some(({ start, end }) => start.isBeforeOrEqual(range.end) && end.isAfter(blanksStart))
  );
}

function isAboutBlanks({ code }: Diagnostic): boolean {
  return typeof code === "object" && BLANK_RULES.includes(code.value);
}

export class TypedBlanks implements Disposable {
  private readonly lastEdits = new WeakMap<TextDocument, LastEdit>();
  /** For the file being edited: each line whose blanks the server reported last, and whether that was hidden. */
  private reported: { readonly document: TextDocument; readonly lines: Map<number, boolean> } | undefined;
  private readonly listeners: Disposable;

  /** `refresh` is called when another set of findings should be hidden. */
  constructor(private readonly refresh: () => void) {
    this.listeners = Disposable.from(
      workspace.onDidChangeTextDocument((event) => this.noteEdit(event)),
      // The caret's place comes in a message of its own, before or after the diagnostics.
      window.onDidChangeTextEditorSelection(() => this.review()),
      window.onDidChangeActiveTextEditor(() => this.review()),
      workspace.onWillSaveTextDocument(({ document, reason }) => {
        if (reason === TextDocumentSaveReason.Manual) this.lastEdits.delete(document);
        this.review();
      }),
    );
  }

  /** The lines that end in a blank that was just typed, in order. */
  linesIn(document: TextDocument): number[] {
    const edit = this.lastEdits.get(document);
    if (!edit) return [];
    const carets = edit.editor.selections.map(({ active }) => document.validatePosition(active));
    const lines = carets.filter((caret) => followsTypedBlank(edit, caret)).map(({ line }) => line);
    return [...new Set(lines)].sort((a, b) => a - b);
  }

  hideFrom(document: TextDocument, diagnostics: Diagnostic[]): Diagnostic[] {
    if (window.activeTextEditor?.document !== document) return diagnostics;
    const hidden = this.linesToHide(document);
    const lines = diagnostics.filter(isAboutBlanks).map(({ range }) => range.end.line);
    this.reported = { document, lines: new Map(lines.map((line) => [line, hidden.has(line)])) };
    return diagnostics.filter((each) => !(isAboutBlanks(each) && hidden.has(each.range.end.line)));
  }

  dispose(): void {
    this.listeners.dispose();
  }

  private noteEdit(event: TextDocumentChangeEvent): void {
    const { document, contentChanges } = event;
    const editor = window.activeTextEditor;
    if (contentChanges.length === 0) return;
    // Fresh diagnostics are on their way.
    if (this.reported?.document === document) this.reported = undefined;
    if (editor?.document !== document || contentChanges.length > MOST_CARETS) this.lastEdits.delete(document);
    else this.lastEdits.set(document, { editor, written: writtenRanges(event), left: new Set() });
  }

  private linesToHide(document: TextDocument): Set<number> {
    const isBeingEdited = window.activeTextEditor?.document === document;
    return new Set(isBeingEdited && isOn("hideBlankAtCaret", document) ? this.linesIn(document) : []);
  }

  private review(): void {
    if (!this.reported) return;
    const { document, lines } = this.reported;
    const hidden = this.linesToHide(document);
    const outdated = [...lines].filter(([line, wasHidden]) => wasHidden !== hidden.has(line));
    if (outdated.length === 0) return;
    // A change of editor is not leaving: the save that it causes must still spare the blank.
    const edit = window.activeTextEditor?.document === document ? this.lastEdits.get(document) : undefined;
    for (const [line, wasHidden] of outdated) if (wasHidden) edit?.left.add(line);
    this.reported = undefined;
    this.refresh();
  }
}

// Someone who has typed a space at the end of a line is about to type the next word.
import {
  type Diagnostic,
  Disposable,
  type TextDocument,
  type TextDocumentChangeEvent,
  TextDocumentSaveReason,
  type TextEditor,
  window,
  workspace,
} from "vscode";
import { isOn } from "./settings";

const BLANK_RULES: readonly unknown[] = ["trailing-whitespace", "trailing-whitespace-in-literal"];

/** The line on which each change ends, once all of them are made. */
function editedLines({ contentChanges }: TextDocumentChangeEvent): Set<number> {
  const lines = new Set<number>();
  let shift = 0;
  for (const { range, text } of contentChanges.toSorted((a, b) => a.rangeOffset - b.rangeOffset)) {
    shift += text.split("\n").length - 1 - (range.end.line - range.start.line);
    lines.add(range.end.line + shift);
  }
  return lines;
}

/** The lines on which a caret stands after a blank, with nothing but blanks to its right. */
function linesWithCaretInBlanks({ document, selections }: TextEditor): number[] {
  return selections
    .map(({ active }) => document.validatePosition(active))
    .filter(({ line, character }) => character > 0 && /^[ \t]+$/.test(document.lineAt(line).text.slice(character - 1)))
    .map(({ line }) => line);
}

export class TypedBlanks implements Disposable {
  private readonly lastEdits = new WeakMap<TextDocument, { readonly editor: TextEditor; lines: Set<number> }>();
  private hidden: { readonly document: TextDocument; readonly lines: readonly number[] } | undefined;
  private readonly listeners: Disposable;

  /** `reveal` is called when a finding that was hidden should be shown. */
  constructor(private readonly reveal: () => void) {
    this.listeners = Disposable.from(
      workspace.onDidChangeTextDocument((event) => {
        const editor = window.activeTextEditor;
        if (event.contentChanges.length === 0) return;
        if (editor?.document !== event.document) this.lastEdits.delete(event.document);
        else this.lastEdits.set(event.document, { editor, lines: editedLines(event) });
      }),
      window.onDidChangeTextEditorSelection(({ textEditor }) => {
        const edit = this.lastEdits.get(textEditor.document);
        if (edit?.editor === textEditor) edit.lines = new Set(this.linesIn(textEditor.document));
        this.review();
      }),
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
    return [...new Set(linesWithCaretInBlanks(edit.editor))]
      .filter((line) => edit.lines.has(line))
      .sort((a, b) => a - b);
  }

  hideFrom(document: TextDocument, diagnostics: Diagnostic[]): Diagnostic[] {
    const lines = this.linesToHide(document);
    const shown = diagnostics.filter(
      ({ code, range }) =>
        !(typeof code === "object" && BLANK_RULES.includes(code.value) && lines.includes(range.end.line)),
    );
    if (shown.length < diagnostics.length) this.hidden = { document, lines };
    else if (this.hidden?.document === document) this.hidden = undefined;
    return shown;
  }

  dispose(): void {
    this.listeners.dispose();
  }

  private linesToHide(document: TextDocument): number[] {
    const isBeingEdited = window.activeTextEditor?.document === document;
    return isBeingEdited && isOn("hideBlankAtCaret", document) ? this.linesIn(document) : [];
  }

  private review(): void {
    if (!this.hidden) return;
    const still = this.linesToHide(this.hidden.document);
    if (this.hidden.lines.every((line) => still.includes(line))) return;
    this.hidden = undefined;
    this.reveal();
  }
}

import type { WorkspaceEdit } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { check, type Inspection } from "../../core/check";
import { documentOf } from "../../core/document";
import type { Document } from "../../core/model/document";
import type { Edit } from "../../core/text/edits";
import type { Editor } from "../editor";
import type { DiskText } from "./disk-text";
import { Positions } from "./positions";

export interface ViewParts extends Pick<Document, "path" | "policy"> {
  readonly editor: Editor;
  readonly buffer: TextDocument;
  /** Nothing for a buffer with no file. */
  readonly disk: DiskText | undefined;
  /** Whether the editor has sent this buffer with mixed endings, and so is one that does not hide them. */
  readonly keepsEndings: boolean;
}

/**
 * One version of an open buffer, checked. While it has the lines of the file on disk, it is checked with that file's
 * endings, so that the findings are those of `hemline check`.
 */
export class View {
  readonly uri: string;
  readonly version: number;
  readonly text: string;
  readonly editor: Editor;
  readonly disk: DiskText | undefined;
  /** Whether the file on disk has endings that the buffer does not show, and that a save would lose. */
  readonly hidesEndings: boolean;
  readonly document: Document;
  readonly inspection: Inspection;
  readonly positions: Positions;
  private readonly keepsEndings: boolean;
  private knownMatch: boolean | undefined;

  constructor({ editor, buffer, disk, keepsEndings, path, policy }: ViewParts) {
    this.uri = buffer.uri;
    this.version = buffer.version;
    this.text = buffer.getText();
    this.editor = editor;
    this.disk = disk;
    this.keepsEndings = keepsEndings;
    this.hidesEndings = disk?.isIrregular === true && !keepsEndings;
    const text = disk && this.hidesEndings && this.matchesDisk ? disk.restoreEndings(this.text) : this.text;
    this.document = documentOf(path, { text, unit: "utf-16" }, policy, buffer.languageId);
    this.inspection = check(this.document);
    this.positions = new Positions(this.inspection.checked.reader, editor);
  }

  get matchesDisk(): boolean {
    const { disk, text } = this;
    this.knownMatch ??= disk?.hasLinesOf(text) === true && (!this.keepsEndings || disk.restoreEndings(text) === text);
    return this.knownMatch;
  }

  /** Whether text edits can give the file this ending. In VS Code they report success and change nothing. */
  editsCanWrite(ending: string): boolean {
    if (this.hidesEndings) return false;
    return !this.editor.normalizesEndings || (this.keepsEndings && ending === "\n");
  }

  /** What saving the buffer would destroy, worded to follow "saving would". */
  get saveLoss(): string | undefined {
    const { disk } = this;
    if (disk?.lostBytesIn(this.text)) return "replace the bytes that the editor could not decode";
    if (!disk || !this.hidesEndings) return undefined;
    if (disk.hasLoneCr) return "turn a lone CR into a line break";
    return disk.hasEndingsInData ? "convert line endings that are data" : undefined;
  }

  workspaceEdit(edits: readonly Edit[]): WorkspaceEdit {
    const { uri, version } = this;
    const textEdits = this.positions.editsOf(edits);
    return this.editor.takesVersionedEdits
      ? { documentChanges: [{ textDocument: { uri, version }, edits: textEdits }] }
      : { changes: { [uri]: textEdits } };
  }
}

// `source.fixAll.hemline` in `editor.codeActionsOnSave`.
import {
  CodeAction,
  CodeActionKind,
  type Disposable,
  type TextDocument,
  TextDocumentSaveReason,
  type TextEdit,
  workspace,
} from "vscode";
import { FIX_ALL_KIND, type FixAllPlan } from "../../server/src/protocol";
import { editsOf, planFixAll, workspaceEditOf } from "./fix-plan";
import type { Server } from "./server";
import type { TypedBlanks } from "./typed-blanks";

export const FIX_ALL: CodeActionKind = CodeActionKind.Empty.append(FIX_ALL_KIND);

/** A save after a delay runs no code actions, so under the other settings a request comes from a manual save. */
function maySaveByItself(document: TextDocument): boolean {
  const settings = workspace.getConfiguration(undefined, document);
  const autoSave = settings.get("files.autoSave");
  if (autoSave === "afterDelay") return settings.get("editor.codeActions.triggerOnFocusChange") === true;
  return autoSave === "onFocusChange" || autoSave === "onWindowChange";
}

interface Waiting {
  readonly whole: FixAllPlan;
  readonly sparing: FixAllPlan;
}

/**
 * An automatic save must leave the blank that was just typed. VS Code tells why it saves only after it has run the
 * code actions, so where there is such a blank the fixes wait for that.
 */
export class FixOnSave implements Disposable {
  private readonly waiting = new WeakMap<TextDocument, Waiting>();
  private readonly listener: Disposable;

  constructor(
    private readonly server: Server,
    private readonly typedBlanks: TypedBlanks,
  ) {
    this.listener = workspace.onWillSaveTextDocument((event) => {
      const waiting = this.waiting.get(event.document);
      this.waiting.delete(event.document);
      if (waiting)
        event.waitUntil(this.finish(event.document, waiting, event.reason === TextDocumentSaveReason.Manual));
    });
  }

  async actionsFor(document: TextDocument): Promise<CodeAction[]> {
    const sparedLines = maySaveByItself(document) ? this.typedBlanks.linesIn(document) : [];
    // A file that is not checked has no plan, and its save must go on.
    const whole = await planFixAll(this.server, document).catch(() => undefined);
    if (!whole || editsOf(document, whole).length === 0) return [];
    if (sparedLines.length > 0) {
      // Both are made now, because VS Code waits only briefly later.
      this.waiting.set(document, { whole, sparing: await planFixAll(this.server, document, sparedLines) });
      return [];
    }
    const action = new CodeAction("Fix all safely fixable problems", FIX_ALL);
    action.edit = workspaceEditOf(document, whole);
    return [action];
  }

  dispose(): void {
    this.listener.dispose();
  }

  private async finish(document: TextDocument, waiting: Waiting, isManual: boolean): Promise<TextEdit[]> {
    const plan = isManual ? waiting.whole : waiting.sparing;
    if (plan.version === document.version) return editsOf(document, plan);
    // A formatter has run in between.
    return editsOf(
      document,
      await planFixAll(this.server, document, isManual ? [] : this.typedBlanks.linesIn(document)),
    );
  }
}

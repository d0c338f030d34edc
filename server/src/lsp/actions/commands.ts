// The commands of code actions that the server runs.
import type { ExecuteCommandParams } from "vscode-languageserver";
import { findRule } from "../../core/rules/table";
import { HemlineError } from "../../files/errors";
import { CONVERT_COMMAND, FIX_ALL_COMMAND } from "../../protocol/checks";
import { UPDATE_EMBEDDED_COMMAND } from "../../protocol/embed";
import type { Editor } from "../editor";
import { updateAndTell } from "../embed/update";
import type { Session } from "../session";
import { convertOnDisk } from "./conversion";
import { fixAllOnDisk, planFixAll } from "../mend/plan";
import { applyChoice, type FixChoice } from "../mend/fix-choice";
import { mendOnDisk } from "../mend/on-disk";
import { turnOffRule } from "./turn-off-rule";

export const FIX_ON_DISK_COMMAND = "hemline.fixOnDisk";
export const TURN_OFF_COMMAND = "hemline.turnOffRule";

type Handler = (session: Session, uri: string, argument: unknown) => void | Promise<void>;

/** Writing under a buffer with unsaved changes would end in a conflict at its next save. */
function underCleanBuffer(session: Session, uri: string, write: () => void): void {
  if (!session.requireView(uri).matchesDisk) {
    throw new HemlineError("This fix is made on disk, and the buffer has unsaved changes. Save or revert them first.");
  }
  write();
  if (!session.editor.isHemlineExtension)
    session.tell("info", "Hemline changed the file on disk. Reload it to see that.");
}

const HANDLERS: Readonly<Record<string, Handler>> = {
  [FIX_ON_DISK_COMMAND]: (session, uri, choice) =>
    underCleanBuffer(session, uri, () =>
      mendOnDisk(session, uri, (stored) => applyChoice(stored, choice as FixChoice)),
    ),

  [TURN_OFF_COMMAND]: (session, uri, name) => {
    const rule = findRule(String(name));
    if (!rule) throw new HemlineError(`Hemline has no rule named "${name}".`);
    turnOffRule(session, uri, rule.name);
  },

  [CONVERT_COMMAND]: (session, uri, ending) => {
    if (ending !== "LF" && ending !== "CRLF") throw new HemlineError('The ending must be "LF" or "CRLF".');
    underCleanBuffer(session, uri, () => convertOnDisk(session, uri, ending));
  },

  [FIX_ALL_COMMAND]: async (session, uri) => {
    const view = session.requireView(uri);
    const { edits, ending, prefersDisk } = planFixAll(view);
    if (view.matchesDisk && (prefersDisk || ending)) underCleanBuffer(session, uri, () => fixAllOnDisk(session, uri));
    else if (edits.length > 0) await session.connection.workspace.applyEdit(view.workspaceEdit(edits));
  },

  [UPDATE_EMBEDDED_COMMAND]: updateAndTell,
};

/** The extension registers three of them itself, and VS Code allows a name only once. */
export function commandNames({ isHemlineExtension }: Editor): string[] {
  return Object.keys(HANDLERS).filter(
    (name) => !isHemlineExtension || ![CONVERT_COMMAND, FIX_ALL_COMMAND, UPDATE_EMBEDDED_COMMAND].includes(name),
  );
}

export async function executeCommand(session: Session, params: ExecuteCommandParams): Promise<void> {
  const [uri, argument] = params.arguments ?? [];
  const handler = Object.hasOwn(HANDLERS, params.command) ? HANDLERS[params.command] : undefined;
  if (!handler) throw new HemlineError(`Hemline has no command named "${params.command}".`);
  try {
    await handler(session, String(uri), argument);
  } catch (error) {
    if (!(error instanceof HemlineError)) throw error;
    // Editors bury a failed request in their log.
    session.tell("error", error.message);
  }
}

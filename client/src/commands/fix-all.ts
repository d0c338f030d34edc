import { type TextDocument, type Uri, workspace } from "vscode";
import { counted, FixAllOnDiskRequest, type FixAllPlan } from "../../../server/src/protocol/checks";
import { planFixAll, workspaceEditOf } from "../fix-plan";
import type { Server } from "../server";
import { convertLineEndings } from "./convert";
import { mention, nameOf, targetOf } from "./target";

export async function applyToBuffer(document: TextDocument, plan: FixAllPlan): Promise<void> {
  const edit = workspaceEditOf(document, plan);
  if (edit.size > 0 && !(await workspace.applyEdit(edit))) throw new Error(`${nameOf(document)} could not be edited.`);
}

/** It saves only to convert the endings, and never what the person had not saved. */
export async function fixAllInFile(server: Server, uri?: string | Uri): Promise<void> {
  const document = await targetOf(uri);
  const plan = await planFixAll(server, document);
  const isSaved = !document.isDirty && !document.isUntitled;
  let changed = plan.edits.length > 0 || plan.ending !== undefined;
  if (isSaved && plan.prefersDisk) {
    changed = (await server.request(FixAllOnDiskRequest, { uri: document.uri.toString() })) > 0;
  } else {
    await applyToBuffer(document, plan);
    if (isSaved && plan.ending) await convertLineEndings(server, document.uri, plan.ending);
  }
  const left = plan.left > 0 ? ` ${counted(plan.left, "problem")} left, with no safe fix.` : "";
  mention(`${changed ? "applied the safe fixes." : "nothing to fix."}${left}`);
}

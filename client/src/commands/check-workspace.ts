import { commands, ProgressLocation, window, workspace } from "vscode";
import {
  CheckWorkspaceRequest,
  counted,
  FixAllOnDiskRequest,
  type WorkspaceReport,
} from "../../../server/src/protocol/checks";
import { planFixAll } from "../fix-plan";
import type { Server } from "../server";
import { applyToBuffer } from "./fix-all";
import { withProgress } from "./progress";
import { asPlainText } from "./target";

const APPLY = "Apply Safe Fixes";
const PROGRESS = { location: ProgressLocation.Notification, cancellable: true } as const;

function tellFailures(server: Server, failures: readonly string[]): void {
  if (failures.length === 0) return;
  for (const failure of failures) server.output.error(failure);
  const more = failures.length > 1 ? ` (and ${failures.length - 1} more, listed in Hemline's output)` : "";
  void window.showWarningMessage(asPlainText(`Hemline could not finish: ${failures[0]}${more}`));
}

/** A buffer with unsaved changes is edited and stays unsaved. Every other file is mended on disk. */
async function fixFile(server: Server, uri: string): Promise<void> {
  const unsaved = workspace.textDocuments.find((document) => document.isDirty && document.uri.toString() === uri);
  if (unsaved) await applyToBuffer(unsaved, await planFixAll(server, unsaved));
  else await server.request(FixAllOnDiskRequest, { uri });
}

async function fixFiles(server: Server, uris: readonly string[]): Promise<void> {
  const failures: string[] = [];
  let fixed = 0;
  await window.withProgress({ ...PROGRESS, title: "Hemline: applying the safe fixes" }, async (progress, token) => {
    for (const uri of uris) {
      if (token.isCancellationRequested) return;
      try {
        await fixFile(server, uri);
        fixed++;
      } catch (error) {
        failures.push((error as Error).message);
      }
      progress.report({ increment: 100 / uris.length });
    }
  });
  tellFailures(server, failures);
  void window.showInformationMessage(`Hemline fixed ${counted(fixed, "file")}.`);
}

async function offerFixes(server: Server, report: WorkspaceReport): Promise<void> {
  const { files, findings, shown, fixable, fixableFiles } = report;
  const sentences = [
    `Hemline checked ${counted(files, "file")} and found ${findings === 0 ? "no problems" : counted(findings, "problem")}.`,
    shown < findings && `The Problems panel lists ${shown.toLocaleString("en")} of them.`,
    fixable > 0 && `It can safely fix ${fixable.toLocaleString("en")}, in ${counted(fixableFiles.length, "file")}.`,
  ];
  const answer = await window.showInformationMessage(
    sentences.filter(Boolean).join(" "),
    ...(fixable > 0 ? [APPLY] : []),
  );
  if (answer === APPLY) await fixFiles(server, fixableFiles);
}

export async function checkWorkspace(server: Server): Promise<void> {
  if (!workspace.workspaceFolders?.length) throw new Error("Open a folder first.");
  const report = await withProgress(server, "checking the workspace", (workDoneToken, token) =>
    server.request(CheckWorkspaceRequest, { workDoneToken }, token),
  );
  if (!report) return;
  tellFailures(server, report.failures);
  if (report.findings > 0) await commands.executeCommand("workbench.action.problems.focus");
  // The command is over here: the offer may stay open for as long as the person likes.
  if (report.files > 0 || report.failures.length === 0) void offerFixes(server, report);
}

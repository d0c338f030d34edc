import { dirname } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { type CancellationToken, WorkDoneProgress } from "vscode-languageserver";
import { ConfigError } from "../config/project-file";
import { Settings } from "../config/settings";
import { check, type Inspection } from "../core/check";
import { causeOf } from "../files/errors";
import { counted, type WorkspaceParams, type WorkspaceReport } from "../protocol";
import { readStored } from "../workspace/stored-file";
import { walk } from "../workspace/walk";
import { diagnosticsOf } from "./diagnostics";
import { hasSafeFix } from "./fix-all";
import { uriOf } from "./folders";
import { isProjectFile } from "./project-file-diagnostics";
import { type Publisher, TIME_SLICE } from "./publisher";
import { type Session, throwIfCancelled } from "./session";

/** Past this many, the Problems panel slows the whole editor down. */
const MOST_PUBLISHED = 20_000;

/** Nothing for a file that is passed over. */
function inspect(session: Session, path: string, settings: Settings): Inspection | undefined {
  const open = session.openFileAt(path);
  if (open) return open.view()?.inspection;
  const stored = readStored(path, settings);
  return typeof stored === "string" ? undefined : check(stored.document);
}

export async function checkWorkspace(
  session: Session,
  publisher: Publisher,
  { workDoneToken }: WorkspaceParams,
  token: CancellationToken,
): Promise<WorkspaceReport> {
  const report = {
    files: 0,
    findings: 0,
    shown: 0,
    fixable: 0,
    fixableFiles: [] as string[],
    failures: [] as string[],
  };
  const outdated = new Set(publisher.followedPaths.filter((path) => !isProjectFile(path)));
  // Workspace folders may lie inside each other.
  const seen = new Set<string>();

  function record(path: string, inspection: Inspection): void {
    const { findings } = inspection;
    report.files++;
    report.findings += findings.length;
    const fixable = findings.filter(hasSafeFix).length;
    report.fixable += fixable;
    if (fixable > 0) report.fixableFiles.push(uriOf(path));
    if (findings.length === 0 || report.shown >= MOST_PUBLISHED || isProjectFile(path)) return;
    const diagnostics = diagnosticsOf(inspection, session.editor);
    report.shown += diagnostics.filter(({ code }) => code !== undefined).length;
    outdated.delete(path);
    publisher.follow(path, diagnostics);
  }

  let deadline = 0;
  for (const folder of session.folders.paths) {
    const settings = new Settings(folder);
    try {
      for (const entry of walk(["."], settings)) {
        if (performance.now() > deadline) {
          const progress = { kind: "report", message: counted(report.files, "file") } as const;
          if (workDoneToken) await session.connection.sendProgress(WorkDoneProgress.type, workDoneToken, progress);
          await nextTurn();
          if (token.isCancellationRequested) break;
          deadline = performance.now() + TIME_SLICE;
        }
        if (entry.kind === "failed") report.failures.push(`${entry.path}: ${entry.cause}`);
        if (entry.kind !== "file" || seen.has(entry.path)) continue;
        seen.add(entry.path);
        try {
          const inspection = inspect(session, entry.path, settings);
          if (inspection) record(entry.path, inspection);
        } catch (error) {
          report.failures.push(`${entry.path}: ${causeOf(error)}`);
        }
      }
    } catch (error) {
      if (error instanceof ConfigError) publisher.followProjectFile(dirname(error.path));
      report.failures.push(causeOf(error));
    }
    throwIfCancelled(token);
  }
  for (const path of outdated) publisher.unfollow(path);
  return report;
}

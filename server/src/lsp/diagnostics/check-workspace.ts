import { dirname } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { type CancellationToken, WorkDoneProgress } from "vscode-languageserver";
import { FileSettings } from "../../config/file-settings";
import { ConfigError } from "../../config/project-file";
import { Settings } from "../../config/settings";
import { check, type Inspection } from "../../core/check";
import { hasSafeFix } from "../../core/findings";
import { causeOf } from "../../files/errors";
import { fastestScanner } from "../../files/scan";
import type { Scanner } from "../../files/scan-plain";
import { counted, type WorkspaceParams, type WorkspaceReport } from "../../protocol/checks";
import { triage } from "../../workspace/triage";
import { walk } from "../../workspace/walk";
import { uriOf } from "../documents/folders";
import { type Session, throwIfCancelled } from "../session";
import { diagnosticsOf } from "./diagnostics";
import { isProjectFile } from "./project-file";
import { type Publisher, TIME_SLICE } from "./publisher";

/** Past this many, the Problems panel slows the whole editor down. */
const MOST_PUBLISHED = 20_000;

/** In milliseconds. The editor redraws its notification for each report. */
const PROGRESS_INTERVAL = 200;

/** Nothing for a file that is passed over. */
function inspect(session: Session, scanner: Scanner, settings: FileSettings): Inspection | "clean" | undefined {
  const open = session.openFileAt(settings.path);
  if (open) return open.view()?.inspection;
  const stored = triage(scanner, settings);
  if (typeof stored !== "string") return check(stored.document);
  return stored === "clean" ? stored : undefined;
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

  let nextProgress = 0;
  async function reportProgress(): Promise<void> {
    if (!workDoneToken || performance.now() < nextProgress) return;
    nextProgress = performance.now() + PROGRESS_INTERVAL;
    const progress = { kind: "report", message: counted(report.files, "file") } as const;
    await session.connection.sendProgress(WorkDoneProgress.type, workDoneToken, progress);
  }

  const scanner = fastestScanner();
  let deadline = 0;
  for (const folder of session.folders.paths) {
    const settings = new Settings(folder);
    try {
      for (const entry of walk(["."], settings)) {
        if (performance.now() > deadline) {
          await reportProgress();
          await nextTurn();
          if (token.isCancellationRequested) break;
          deadline = performance.now() + TIME_SLICE;
        }
        if (entry.kind === "failed") report.failures.push(`${entry.path}: ${entry.cause}`);
        if (entry.kind !== "file" || seen.has(entry.path)) continue;
        seen.add(entry.path);
        try {
          const inspection = inspect(session, scanner, new FileSettings(entry.path, entry.layers, settings.basePrefix));
          if (inspection) report.files++;
          if (inspection && inspection !== "clean") record(entry.path, inspection);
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

// Checks files that need not be open, publishes their diagnostics and has the Publisher keep them up to date.
import { dirname, join, relative } from "node:path";
import { setImmediate as nextTurn } from "node:timers/promises";
import { CancellationToken, WorkDoneProgress } from "vscode-languageserver";
import { FileSettings } from "../../config/file-settings";
import type { Layers } from "../../config/layers";
import { ConfigError } from "../../config/project-file";
import { Settings } from "../../config/settings";
import { check, type Inspection } from "../../core/check";
import { hasSafeFix } from "../../core/findings";
import { causeOf } from "../../files/errors";
import { fastestScanner } from "../../files/scan";
import { counted, type WorkspaceParams, type WorkspaceReport } from "../../protocol/checks";
import { triage } from "../../workspace/triage";
import { type Entry, isIgnoredByGit, walk } from "../../workspace/walk";
import { uriOf } from "../documents/folders";
import { realPathOf } from "../documents/open-file";
import { type Session, throwIfCancelled } from "../session";
import { diagnosticsOf } from "./diagnostics";
import { isProjectFile } from "./project-file";
import { type Publisher, TIME_SLICE } from "./publisher";

/** Past this many, the Problems panel slows the whole editor down. */
const MOST_PUBLISHED = 20_000;

/** In milliseconds. The editor redraws its notification for each report. */
const PROGRESS_INTERVAL = 200;

class Survey {
  readonly report = {
    files: 0,
    findings: 0,
    shown: 0,
    fixable: 0,
    fixableFiles: [] as string[],
    embeds: 0,
    skipped: [] as string[],
    failures: [] as string[],
  };
  /** The files whose diagnostics it has published. */
  readonly published = new Set<string>();
  /** Workspace folders may lie inside each other. */
  private readonly seen = new Set<string>();
  private readonly scanner = fastestScanner();
  private deadline = 0;
  private nextProgress = 0;

  constructor(
    private readonly session: Session,
    private readonly publisher: Publisher,
    private readonly token: CancellationToken,
    private readonly workDoneToken?: string,
  ) {}

  /** Checks what `hemline check` takes from these paths when it is run in the workspace folder. */
  async cover(folder: string, paths: readonly string[]): Promise<void> {
    const settings = new Settings(folder);
    // A walk follows no link, so only the workspace folder's own path can hold one.
    const realFolder = realPathOf(folder);
    const realPath = (path: string): string =>
      realFolder === folder ? path : join(realFolder, relative(folder, path));
    try {
      for (const entry of walk(paths, settings, (error) => this.noteFaultyProject(error))) {
        if (performance.now() > this.deadline) await this.giveWay();
        if (entry.kind === "failed") this.noteFailure(entry.path, entry.cause);
        if (entry.kind !== "file" || !this.isNew(entry.path)) continue;
        try {
          this.checkFile(entry, settings, realPath(entry.path));
          if (isProjectFile(entry.path)) this.followProjectFile(entry.path, entry.layers);
        } catch (error) {
          this.noteFailure(entry.path, causeOf(error));
        }
      }
    } catch (error) {
      throwIfCancelled(this.token);
      if (error instanceof ConfigError) this.noteFaultyProject(error);
      else this.report.failures.push(causeOf(error));
    }
  }

  private isNew(path: string): boolean {
    return !this.seen.has(path) && Boolean(this.seen.add(path));
  }

  private async giveWay(): Promise<void> {
    if (this.workDoneToken && performance.now() >= this.nextProgress) {
      this.nextProgress = performance.now() + PROGRESS_INTERVAL;
      const progress = { kind: "report", message: counted(this.report.files, "file") } as const;
      await this.session.connection.sendProgress(WorkDoneProgress.type, this.workDoneToken, progress);
    }
    await nextTurn();
    throwIfCancelled(this.token);
    this.deadline = performance.now() + TIME_SLICE;
  }

  /** An open file is checked as its buffer stands. */
  private checkFile({ path, layers }: Entry & { kind: "file" }, settings: Settings, realPath: string): void {
    const buffers = this.session.openFiles.holding(realPath);
    if (buffers.length > 0) {
      const views = buffers.flatMap((file) => file.view() ?? []);
      const view = views.find(({ matchesDisk }) => !matchesDisk) ?? views[0];
      if (view) this.record(path, view.inspection);
      return;
    }
    const stored = triage(this.scanner, new FileSettings(path, layers, settings.basePrefix));
    if (stored === "clean") this.report.files++;
    else if (typeof stored !== "string") this.record(path, check(stored.document));
  }

  private record(path: string, inspection: Inspection): void {
    const { report } = this;
    const { findings } = inspection;
    const fixable = findings.filter(hasSafeFix).length;
    report.files++;
    report.findings += findings.length;
    report.fixable += fixable;
    if (fixable > 0) report.fixableFiles.push(uriOf(path));
    if (findings.length === 0 || report.shown >= MOST_PUBLISHED) return;
    const diagnostics = diagnosticsOf(inspection, this.session.editor);
    report.shown += diagnostics.filter(({ code }) => code !== undefined).length;
    this.published.add(path);
    this.publisher.follow(path, diagnostics);
  }

  /** Once a hemline.json is followed, its outputs are compared with their folders in the background. */
  private followProjectFile(path: string, { project }: Layers): void {
    this.publisher.followProjectFile(dirname(path));
    this.publisher.refreshFollowed(path);
    if (!this.session.editor.isRestricted) this.report.embeds += project?.embed.length ?? 0;
  }

  private noteFaultyProject({ path, problems: [first] }: ConfigError): void {
    if (!this.isNew(path)) return;
    this.publisher.followProjectFile(dirname(path));
    const name = this.session.folders.nameOf(path);
    const fault = first ? ` on line ${first.line}: ${first.message}` : ".";
    this.report.skipped.push(`Hemline skipped the files under ${name}, which has a fault${fault}`);
  }

  private noteFailure(path: string, cause: string): void {
    this.report.failures.push(`${this.session.folders.nameOf(path)}: ${cause}`);
  }
}

export async function checkWorkspace(
  session: Session,
  publisher: Publisher,
  { workDoneToken }: WorkspaceParams,
  token: CancellationToken,
): Promise<WorkspaceReport> {
  const before = publisher.followedPaths.filter((path) => !isProjectFile(path));
  const survey = new Survey(session, publisher, token, workDoneToken);
  for (const folder of session.folders.paths) await survey.cover(folder, ["."]);
  throwIfCancelled(token);
  for (const path of before) if (!survey.published.has(path)) publisher.unfollow(path);
  return survey.report;
}

/** Checks the files and folders that may be the new names of some whose findings were listed. */
export async function checkMoved(session: Session, publisher: Publisher, paths: readonly string[]): Promise<void> {
  const survey = new Survey(session, publisher, CancellationToken.None);
  for (const folder of session.folders.paths) {
    const own = paths.filter((path) => session.folders.folderOf(path) === folder);
    // A walk takes a path that is named even if Git ignores it.
    const taken = own.filter((path) => !isIgnoredByGit(path, session.folders.settingsFor(path)));
    await survey.cover(folder, taken);
  }
}

import type { Settings } from "../config/settings";
import { check, type Inspection } from "../core/check";
import { hasSafeFix } from "../core/findings";
import { fix, type Mended } from "../core/fix";
import type { Document } from "../core/model/document";
import { withoutRules } from "../core/model/policy";
import type { Span } from "../core/text/source";
import { causeOf } from "../files/errors";
import { relativePath } from "../files/paths";
import { FORMATS } from "../report/formats";
import { patchOf } from "../report/patch";
import type { Reporter, Skipped, Write } from "../report/reporter";
import { summaryLine } from "../report/summary";
import { inColour, printable, withoutColour } from "../report/terminal";
import type { StoredFile } from "../workspace/stored-file";
import type { SkipReason } from "../workspace/walk";
import type { CheckOptions } from "./check-options";
import { type Output, printError, stderr, stdout } from "./output";
import type { Progress } from "./progress";

/** Keeps a file's mended text. It may return a notice for the user. */
type Save = (text: string) => string | undefined;

/** One run of `hemline check`: it takes the files one by one, reports them, and keeps the tally. */
export class CheckRun {
  private files = 0;
  private findings = 0;
  private fixed = 0;
  private fixable = 0;
  private readonly skipped: Skipped[] = [];
  private hasSeriousFinding = false;
  private hasFailure = false;
  private topPrefix: string | undefined;
  private readonly output: Output;
  private readonly reporter: Reporter;

  constructor(
    private readonly options: CheckOptions,
    private readonly settings: Settings,
    private readonly progress: Progress,
  ) {
    const { action, format, stdinName } = options;
    // Where standard output carries a patch or a file, the report must stay out of it.
    const output = action === "diff" || (action === "fix" && stdinName !== undefined) ? stderr : stdout;
    const write: Write = (text, encoding) => output.write(text, encoding);
    this.output = output;
    const summaryOnly: Reporter = { file: () => undefined, end: (summary) => write(`${summaryLine(summary)}\n`) };
    this.reporter =
      action === "diff" ? summaryOnly : FORMATS[format](write, output.wantsColour ? inColour : withoutColour);
  }

  get exitCode(): number {
    return this.hasFailure ? 2 : this.hasSeriousFinding ? 1 : 0;
  }

  passClean(): void {
    this.files++;
  }

  skip(path: string, reason: SkipReason): void {
    this.skipped.push({ path: this.shown(path), reason });
  }

  fail(verb: "check" | "fix", path: string, cause: string): void {
    this.hasFailure = true;
    this.tell(`cannot ${verb} ${this.shown(path)}: ${cause}`);
  }

  take(file: StoredFile, save: Save, scope?: readonly Span[]): void {
    const { action, unsafe, rulesOff } = this.options;
    const document: Document = { ...file.document, policy: withoutRules(file.document.policy, rulesOff), scope };
    let inspection: Inspection | undefined;
    if (action === "fix") inspection = this.saved(file, fix(document, { unsafe }), save);
    if (action === "diff") this.printPatch(file, fix(document, { unsafe, keepsEdits: true }));
    this.report(file, inspection ?? check(document));
  }

  finish(): void {
    const { files, findings, fixed, fixable, skipped } = this;
    this.progress.clear();
    stdout.flush();
    this.reporter.end({ files, findings, fixed, fixable, skipped });
    this.output.flush();
  }

  /** Returns nothing if the file is left as it was, so that its findings are reported as they stand. */
  private saved(file: StoredFile, mended: Mended, save: Save): Inspection | undefined {
    if (mended.fixed === 0) return mended;
    let notice: string | undefined;
    try {
      notice = save(mended.text);
    } catch (error) {
      this.fail("fix", file.settings.path, causeOf(error));
      return undefined;
    }
    if (notice) this.tell(`fixed ${this.shown(file.settings.path)}, but ${notice}`);
    this.fixed += mended.fixed;
    return mended;
  }

  private printPatch(file: StoredFile, { edits, text }: Mended): void {
    if (edits.length === 0) return;
    const bytes = (): [Buffer, Buffer] => [file.bytesOf(), file.bytesOf(text)];
    this.progress.clear();
    stdout.write(patchOf({ ...this.pathsOf(file), source: file.document.source, edits, bytes }));
  }

  private report(file: StoredFile, { findings, checked, withheld }: Inspection): void {
    this.files++;
    if (withheld)
      this.skipped.push({ path: this.shown(file.settings.path), reason: withheld.reason, kept: withheld.why });
    if (findings.length === 0) return;
    this.findings += findings.length;
    for (const finding of findings) {
      this.hasSeriousFinding ||= finding.severity !== "info";
      if (hasSafeFix(finding)) this.fixable++;
    }
    this.progress.clear();
    const { path, repositoryPath } = this.pathsOf(file);
    this.reporter.file({ path, repositoryPath, reader: checked.reader, findings });
    if (this.output.isTerminal) this.output.flush();
  }

  private pathsOf({ settings: { path } }: StoredFile): { path: string; repositoryPath: string } {
    const { settings } = this;
    this.topPrefix ??= settings.forFolder(settings.base).repository?.prefix ?? settings.basePrefix;
    return { path: this.shown(path), repositoryPath: relativePath(this.topPrefix, path) };
  }

  private shown(path: string): string {
    return relativePath(this.settings.basePrefix, path);
  }

  private tell(message: string): void {
    this.progress.clear();
    printError(`hemline: ${printable(message)}`);
  }
}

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
import type { Reporter, Skipped, Write } from "../report/reporter";
import { summaryLine } from "../report/summary";
import { inColour, withoutColour } from "../report/terminal";
import type { StoredFile } from "../workspace/stored-file";
import type { SkipReason } from "../workspace/walk";
import type { CheckOptions } from "./check-options";
import type { Messages } from "./messages";
import { type Output, stderr, stdout } from "./output";
import { Patches } from "./patches";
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
  private patches: Patches | undefined;
  private readonly output: Output;
  private readonly reporter: Reporter;

  constructor(
    private readonly options: CheckOptions,
    private readonly settings: Settings,
    private readonly progress: Progress,
    private readonly messages: Messages,
  ) {
    const { action, format, stdinName } = options;
    // Where standard output carries a patch or a file, the report must stay out of it.
    const output = action === "diff" || (action === "fix" && stdinName !== undefined) ? stderr : stdout;
    const write: Write = (text, encoding) => output.write(text, encoding);
    this.output = output;
    const summaryOnly: Reporter = { file: () => undefined, end: (summary) => write(`${summaryLine(summary)}\n`) };
    const paint = output.wantsColour ? inColour : withoutColour;
    this.reporter = action === "diff" ? summaryOnly : FORMATS[format](write, paint, (text) => messages.notice(text));
  }

  get exitCode(): number {
    return this.messages.hasFailure ? 2 : this.hasSeriousFinding ? 1 : 0;
  }

  passClean(): void {
    this.files++;
  }

  skip(path: string, reason: SkipReason): void {
    this.skipped.push({ path: this.shown(path), reason });
  }

  fail(verb: "check" | "fix", path: string, cause: string): void {
    this.messages.fail(`cannot ${verb} ${this.shown(path)}: ${cause}`);
  }

  take(file: StoredFile, save: Save, scope?: readonly Span[]): void {
    const { action, unsafe } = this.options;
    const document = this.documentOf(file, scope);
    let inspection: Inspection | undefined;
    if (action === "fix") inspection = this.saved(file, fix(document, { unsafe }), save);
    if (action === "diff") this.printPatch(file, fix(document, { unsafe, keepsEdits: true }));
    this.report(file, inspection ?? check(document));
  }

  /** Fixes a file on disk ahead of `take`, and reports nothing. Says whether it changed, and throws if it cannot. */
  mendAhead(file: StoredFile, scope?: readonly Span[]): boolean {
    const mended = fix(this.documentOf(file, scope), { unsafe: this.options.unsafe });
    if (mended.fixed > 0) this.countFixes(file, mended, file.save(mended.text));
    return mended.fixed > 0;
  }

  finish(): void {
    const { files, findings, fixed, fixable, skipped } = this;
    this.progress.clear();
    stdout.flush();
    this.reporter.end({ files, findings, fixed, fixable, skipped });
    this.output.flush();
  }

  private documentOf({ document }: StoredFile, scope: readonly Span[] | undefined): Document {
    return { ...document, policy: withoutRules(document.policy, this.options.rulesOff), scope };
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
    this.countFixes(file, mended, notice);
    return mended;
  }

  private countFixes(file: StoredFile, { fixed }: Mended, notice: string | undefined): void {
    if (notice) this.messages.notice(`fixed ${this.shown(file.settings.path)}, but ${notice}`);
    this.fixed += fixed;
  }

  private printPatch(file: StoredFile, mended: Mended): void {
    if (mended.edits.length === 0) return;
    this.progress.clear();
    this.patches ??= new Patches(this.options, this.settings, this.messages);
    this.patches.print(file, mended);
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
    const path = this.shown(file.settings.path);
    const repositoryPath = this.settings.repositoryPathOf(file.settings);
    this.reporter.file({ path, repositoryPath, reader: checked.reader, findings });
    if (this.output.isTerminal) this.output.flush();
  }

  private shown(path: string): string {
    return relativePath(this.settings.basePrefix, path);
  }
}

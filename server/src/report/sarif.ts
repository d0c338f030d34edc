// SARIF 2.1.0, as GitHub code scanning reads it.
import { version } from "../../../package.json";
import { fixesOf } from "../core/findings";
import type { Fix, Severity } from "../core/model/finding";
import type { Rule } from "../core/rules/rule";
import { helpText, RULE_NAMES, RULES } from "../core/rules/table";
import type { Edit } from "../core/text/edits";
import type { Reader } from "../core/text/reader";
import type { Span } from "../core/text/source";
import { readable } from "../files/codec";
import { pathToBytes } from "../files/paths";
import { fingerprinter } from "./fingerprint";
import { type FileReport, JsonList, type Notify, type Reporter, type Summary, type Write } from "./reporter";
import { type Paint, printableJson } from "./terminal";

const SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const LEVELS: Readonly<Record<Severity, string>> = { error: "error", warning: "warning", info: "note" };

const MOST_RESULTS_ON_GITHUB = 25_000;

function describeRule(rule: Rule): object {
  const markdown = helpText(rule);
  return {
    id: rule.name,
    shortDescription: { text: rule.help.summary },
    fullDescription: { text: `${rule.help.summary} ${rule.help.details.split("\n")[0]}` },
    help: { text: markdown.replaceAll("**", ""), markdown },
  };
}

function uriOf(path: string): string {
  return pathToBytes(path)
    .toString("latin1")
    .replace(/[^\w.~/-]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`);
}

function regionOf(reader: Reader, { start, end }: Span): object {
  const from = reader.position(start);
  const to = reader.position(end);
  return { startLine: from.line + 1, startColumn: from.column + 1, endLine: to.line + 1, endColumn: to.column + 1 };
}

function describeFix(reader: Reader, uri: string, { title, edits }: Fix): object {
  const replacements = edits.map((edit) => ({
    deletedRegion: regionOf(reader, edit),
    insertedContent: { text: readable(edit.text, reader.source.unit) },
  }));
  return { description: { text: title }, artifactChanges: [{ artifactLocation: { uri }, replacements }] };
}

export function sarifReporter(write: Write, _: Paint, notify: Notify): Reporter {
  const list = new JsonList(write);
  const tool = { driver: { name: "Hemline", version, semanticVersion: version, rules: RULES.map(describeRule) } };
  write(`{"$schema":"${SCHEMA}","version":"2.1.0","runs":[{"tool":${printableJson(tool)},`);
  write('"columnKind":"utf16CodeUnits","newlineSequences":["\\r\\n","\\n","\\r"],"results":[');
  return {
    file(report: FileReport): void {
      const { reader } = report;
      const uri = uriOf(report.repositoryPath);
      const fingerprintOf = fingerprinter(report);
      // A rewrite of a whole literal is given once, with the literal's first finding.
      const given = new WeakSet<readonly Edit[]>();
      for (const finding of report.findings) {
        // SARIF has no word for an unsafe fix, and a tool may apply any fix that it is given.
        const fixes = fixesOf(finding).filter(({ safety, edits }) => safety !== "unsafe" && !given.has(edits));
        for (const { edits } of fixes) given.add(edits);
        const result = {
          ruleId: finding.rule,
          ruleIndex: RULE_NAMES.indexOf(finding.rule),
          level: LEVELS[finding.severity],
          message: { text: finding.kind.message.replace(/[{}]/g, "$&$&") },
          locations: [{ physicalLocation: { artifactLocation: { uri }, region: regionOf(reader, finding) } }],
          partialFingerprints: { primaryLocationLineHash: fingerprintOf(finding) },
          fixes: fixes.length > 0 ? fixes.map((fix) => describeFix(reader, uri, fix)) : undefined,
        };
        list.add(printableJson(result));
      }
    },
    end({ findings }: Summary): void {
      if (findings > MOST_RESULTS_ON_GITHUB) {
        notify(
          `this log has ${findings} results, and GitHub code scanning refuses one with more than ` +
            `${MOST_RESULTS_ON_GITHUB}. Narrow the run with paths, --select or --changed.`,
        );
      }
      write(`${list.tail}]}]}\n`);
    },
  };
}

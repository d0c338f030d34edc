// GitLab Code Quality.
import type { Severity } from "../core/model/finding";
import { fingerprinter } from "./fingerprint";
import { type FileReport, JsonList, type Reporter, type Write } from "./reporter";
import { printableJson } from "./terminal";

const SEVERITIES: Readonly<Record<Severity, string>> = { error: "major", warning: "minor", info: "info" };

export function gitlabReporter(write: Write): Reporter {
  const list = new JsonList(write);
  write("[");
  return {
    file(report: FileReport): void {
      const fingerprintOf = fingerprinter(report);
      for (const finding of report.findings) {
        const issue = {
          description: finding.kind.message,
          check_name: finding.rule,
          fingerprint: fingerprintOf(finding),
          severity: SEVERITIES[finding.severity],
          location: { path: report.repositoryPath, lines: { begin: report.reader.lineNumber(finding.start) + 1 } },
        };
        list.add(printableJson(issue));
      }
    },
    end(): void {
      write(`${list.tail}]\n`);
    },
  };
}

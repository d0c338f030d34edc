// GitLab Code Quality.
import type { Severity } from "../core/model/finding";
import { fingerprinter } from "./fingerprint";
import { type FileReport, JsonList, oncePerKind, type Reporter, type Write } from "./reporter";
import { printableJson } from "./terminal";

const SEVERITIES: Readonly<Record<Severity, string>> = { error: "major", warning: "minor", info: "info" };

export function gitlabReporter(write: Write): Reporter {
  const list = new JsonList(write);
  const headingOf = oncePerKind(
    ({ rule, kind }) => `"description":${printableJson(kind.message)},"check_name":"${rule}"`,
  );
  write("[");
  return {
    file(report: FileReport): void {
      const fingerprintOf = fingerprinter(report);
      const path = printableJson(report.repositoryPath);
      for (const finding of report.findings) {
        const location = `{"path":${path},"lines":{"begin":${report.reader.lineNumber(finding.start) + 1}}}`;
        list.add(
          `{${headingOf(finding)},"fingerprint":"${fingerprintOf(finding)}",` +
            `"severity":"${SEVERITIES[finding.severity]}","location":${location}}`,
        );
      }
    },
    end(): void {
      write(`${list.tail}]\n`);
    },
  };
}

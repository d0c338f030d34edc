import type { Reader } from "../core/text/reader";
import { type FileReport, JsonList, oncePerKind, type Reporter, type Summary, type Write } from "./reporter";
import { printableJson } from "./terminal";

function positionJson(reader: Reader, index: number): string {
  const { line, column, offset } = reader.position(index);
  return `{"line":${line + 1},"column":${column + 1},"offset":${offset}}`;
}

export function jsonReporter(write: Write): Reporter {
  const messageOf = oncePerKind(({ kind }) => printableJson(kind.message));
  const list = new JsonList(write);
  write('{"version":1,"findings":[');
  return {
    file({ path, reader, findings, fixKinds }: FileReport): void {
      const pathJson = printableJson(path);
      findings.forEach((finding, turn) => {
        const { rule, severity, start, end } = finding;
        const safety = fixKinds[turn];
        list.add(
          `{"path":${pathJson},"rule":"${rule}","severity":"${severity}","message":${messageOf(finding)},` +
            `"start":${positionJson(reader, start)},"end":${positionJson(reader, end)},"fix":${safety === "none" ? null : `"${safety}"`}}`,
        );
      });
    },
    end({ files, findings, fixed, skipped, baseline }: Summary): void {
      const summary = { files, findings, fixed, baselined: baseline?.accepted, gone: baseline?.gone };
      write(`${list.tail}],"skipped":${printableJson(skipped)},"summary":${printableJson(summary)}}\n`);
    },
  };
}

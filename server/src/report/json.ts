import { fixesOf } from "../core/findings";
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
    file({ path, reader, findings }: FileReport): void {
      const pathJson = printableJson(path);
      for (const finding of findings) {
        const { rule, severity, start, end } = finding;
        const safety = fixesOf(finding)[0]?.safety;
        list.add(
          `{"path":${pathJson},"rule":"${rule}","severity":"${severity}","message":${messageOf(finding)},` +
            `"start":${positionJson(reader, start)},"end":${positionJson(reader, end)},"fix":${safety ? `"${safety}"` : null}}`,
        );
      }
    },
    end({ files, findings, fixed, skipped }: Summary): void {
      write(
        `${list.tail}],"skipped":${printableJson(skipped)},"summary":${printableJson({ files, findings, fixed })}}\n`,
      );
    },
  };
}

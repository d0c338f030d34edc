// Findings are put together as UTF-8 bytes, since Node is slow to encode a text that has marks outside ASCII.
import { utf8Bytes } from "../files/codec";
import { excerptOf } from "./excerpt";
import { type FileReport, oncePerKind, type Reporter, type Summary, type Write } from "./reporter";
import { skipNotices, summaryLine } from "./summary";
import { type Paint, printable } from "./terminal";

export function textReporter(write: Write, paint: Paint): Reporter {
  // Unlike a template, `join` makes one flat string, which is quicker to copy out for each finding.
  const headingOf = oncePerKind(({ severity, rule, kind }) =>
    ["", paint(severity, severity), `${rule}:`, `${utf8Bytes(printable(kind.message))}\n`].join(" "),
  );
  let hasFindings = false;
  return {
    file({ path, reader, findings }: FileReport): void {
      hasFindings = true;
      const shownPath = utf8Bytes(printable(path));
      for (const finding of findings) {
        const { line, column } = reader.position(finding.start);
        const place = paint("bold", `${shownPath}:${line + 1}:${column + 1}:`);
        const gutter = paint("dim", `${String(line + 1).padStart(6)} |`);
        write(`${place}${headingOf(finding)}${gutter} ${excerptOf(reader, line, finding, paint)}\n`, "latin1");
      }
    },
    end(summary: Summary): void {
      if (hasFindings) write("\n");
      for (const notice of skipNotices(summary)) write(`${printable(notice)}\n`);
      write(`${paint(summary.findings === 0 ? "good" : "bold", summaryLine(summary))}\n`);
    },
  };
}

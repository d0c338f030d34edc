// Findings are put together as UTF-8 bytes, since Node is slow to encode a text that has marks outside ASCII.
import { utf8Bytes } from "../files/codec";
import { excerptOf } from "./excerpt";
import { type FileReport, oncePerKind, type Reporter, type Summary, type Write } from "./reporter";
import { closingText, nextStep } from "./summary";
import { type Paint, printable } from "./terminal";
import { ruleTable } from "./totals";

/** It stands before the excerpt of a finding that `--fix` mends, so that the line that tools parse is left alone. */
const FIX_MARK = "*";

/** This many findings no longer fit on a screen. */
const MANY_FINDINGS = 20;

export function textReporter(write: Write, paint: Paint): Reporter {
  // Unlike a template, `join` makes one flat string, which is quicker to copy out for each finding.
  const headingOf = oncePerKind(({ severity, rule, kind }) =>
    ["", paint(severity, severity), `${rule}:`, `${utf8Bytes(printable(kind.message))}\n`].join(" "),
  );
  const fixMark = paint("good", FIX_MARK);
  return {
    file({ path, reader, findings, fixKinds }: FileReport): void {
      const shownPath = utf8Bytes(printable(path));
      findings.forEach((finding, turn) => {
        const { line, column } = reader.position(finding.start);
        const place = paint("bold", `${shownPath}:${line + 1}:${column + 1}:`);
        const gutter = (fixKinds[turn] === "safe" ? fixMark : " ") + paint("dim", `${String(line + 1).padStart(5)} |`);
        write(`${place}${headingOf(finding)}${gutter} ${excerptOf(reader, line, finding, paint)}\n`, "latin1");
      });
    },
    end(summary: Summary): void {
      const { totals } = summary;
      const isLong = totals.findings >= MANY_FINDINGS;
      if (totals.findings > 0) write("\n");
      if (isLong) write(`${paint("bold", "By rule:")}\n${ruleTable(totals).join("\n")}\n\n`);
      write(closingText(summary, paint, ` (marked ${FIX_MARK})`));
      const step = isLong && nextStep(summary);
      if (step) write(`${step}\n`);
    },
  };
}

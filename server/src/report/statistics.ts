// `--statistics`: totals in place of the findings.
import type { Reporter, Summary, Write } from "./reporter";
import { closingText } from "./summary";
import type { Paint } from "./terminal";
import { fileTable, fixTable, ruleTable } from "./totals";

const WORST_FILES = 10;

export function statisticsReporter(write: Write, paint: Paint): Reporter {
  return {
    file: () => undefined,
    end(summary: Summary): void {
      const { totals } = summary;
      const files = totals.byFile.size;
      const tables = {
        "By rule": ruleTable(totals),
        "By kind of fix": fixTable(totals),
        [files > WORST_FILES ? `The worst ${WORST_FILES} of ${files} files` : "By file"]: fileTable(
          totals,
          WORST_FILES,
        ),
      };
      for (const [title, rows] of Object.entries(tables)) {
        if (rows.length > 0) write(`${paint("bold", `${title}:`)}\n${rows.join("\n")}\n\n`);
      }
      write(closingText(summary, paint));
    },
  };
}

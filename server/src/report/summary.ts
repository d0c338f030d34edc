import type { Skipped, Summary } from "./reporter";
import { plural } from "./terminal";

/** Skips that nobody would take for a check are only counted. */
const NAMED_SKIPS: Readonly<Record<string, string>> = {
  "too-large": "it is over 256 MiB",
  vanished: "it vanished during the run",
};

export function skipNotices({ skipped }: Summary): string[] {
  return skipped.flatMap(({ path, reason }) => (NAMED_SKIPS[reason] ? `Skipped ${path}: ${NAMED_SKIPS[reason]}.` : []));
}

/** Such as "skipped: 2 binary, 1 symlink". */
function tally(label: string, skipped: readonly Skipped[]): string[] {
  const counts = new Map<string, number>();
  for (const { reason } of skipped) counts.set(reason, (counts.get(reason) ?? 0) + 1);
  return counts.size === 0
    ? []
    : [`${label}: ${Array.from(counts, ([reason, count]) => `${count} ${reason}`).join(", ")}`];
}

export function summaryLine({ files, findings, fixed, fixable, skipped }: Summary): string {
  const reasons = [
    ...tally(
      "skipped",
      skipped.filter(({ kept }) => !kept),
    ),
    ...tally(
      "kept as they are",
      skipped.filter(({ kept }) => kept),
    ),
  ].join("; ");
  const checked = `Checked ${plural(files, "file")}${reasons ? ` (${reasons})` : ""}.`;
  const mended = fixed > 0 ? ` Fixed ${plural(fixed, "finding")}.` : "";
  if (findings === 0) return `${checked}${mended} ${fixed > 0 ? "None left." : "No findings."}`;
  const manual = findings - fixable;
  const split = `--fix would mend ${fixable}, and ${manual} ${manual === 1 ? "needs" : "need"} a person`;
  return `${checked}${mended} ${plural(findings, "finding")}${fixed > 0 ? " left" : ""}: ${split}.`;
}

import type { MeaningfulBlank } from "../../protocol";
import type { View } from "../documents/view";

/** It goes by the literals rather than the findings: a blank that is meant, or whose rule is off, matters most of all. */
export function firstMeaningfulBlank({ inspection: { subject } }: View): MeaningfulBlank | undefined {
  for (const end of subject.trailingRunEnds) {
    const form = subject.regionOver(end - 1, end)?.literal.form;
    // The only silent blank in Zig is the one that its formatter writes.
    if (form?.blanks === "kept" || (form?.blanks === "silent" && !subject.language.rejectsControls)) {
      return { line: subject.reader.lineNumber(end), place: form.name };
    }
  }
  return undefined;
}

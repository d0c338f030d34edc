import { CR, LF } from "./characters";
import type { Edit } from "./edits";

export function hasLoneCr(text: string): boolean {
  return /\r(?!\n)/.test(text);
}

/**
 * Deleting all that stands between a stray CR and an LF would make them a CRLF, and so leave an LF file mixed.
 * This has such a deletion take the CR along. The edits are sorted, and do not overlap.
 */
export function withoutNewCrlf(text: string, edits: readonly Edit[]): readonly Edit[] {
  if (edits.length === 0 || !hasLoneCr(text)) return edits;
  const result: Edit[] = [];
  for (const edit of edits) {
    if (edit.text !== "" || text.charCodeAt(edit.end) !== LF) {
      result.push(edit);
      continue;
    }
    let { start } = edit;
    // The deletion may continue those before it, and there may be more CRs between them.
    for (let last = result.at(-1); ; last = result.at(-1)) {
      if (last?.end === start && last.text === "") start = (result.pop() as Edit).start;
      else if (last?.end !== start && text.charCodeAt(start - 1) === CR) start--;
      else break;
    }
    result.push({ start, end: edit.end, text: "" });
  }
  return result;
}

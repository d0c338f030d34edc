// What the fast path, the benchmark and the fuzzer need to know of a language, worked out from its table.

import type { Samples } from "../../model/language";
import type { Delimiters, Token } from "./syntax";
import { fromOpening } from "./tokens";

const MARK_LENGTH = 2;

function canSpanLines({ lines, holes }: Delimiters): boolean {
  return lines !== "one" || holes !== undefined;
}

/** A mark for each literal that can span lines. Nothing, if a pattern opens one and does not say what it holds. */
export function literalMarksOf(tokens: readonly Token[]): string[] | undefined {
  const marks = new Set<string>();
  for (const token of tokens) {
    if (!("literal" in token) || (typeof token.literal !== "function" && !canSpanLines(token.literal))) continue;
    const own = token.pattern ? token.marks : [token.open.slice(0, MARK_LENGTH)];
    if (!own) return undefined;
    for (const mark of own) marks.add(mark);
  }
  return [...marks];
}

export function samplesOf(tokens: readonly Token[]): Samples {
  const marks = tokens.map(({ open }) => open);
  let literal: Samples["literal"];
  let inHoles: Samples["nesting"];
  let inComments: Samples["nesting"];
  for (const token of tokens) {
    const { open } = token;
    if ("literal" in token) {
      const { close, holes = [], lines, ...rest } = fromOpening(token.literal, token, open, 0);
      marks.push(close, ...holes, rest.escape ?? close);
      if (!lines) literal ??= [open.endsWith("\n") ? open : `${open}\n`, close];
      const [hole] = holes;
      if (hole) inHoles ??= [open + hole, `${hole.endsWith("(") ? ")" : "}"}${lines ? "" : "\n"}${close}\n`];
    } else if ("comment" in token && token.comment !== "line") {
      const { close, nests } = fromOpening(token.comment, token, open, 0);
      marks.push(close);
      if (nests) inComments ??= [open, close];
    }
  }
  return { literal, nesting: inHoles ?? inComments, marks: [...new Set(marks)].filter((mark) => mark !== "") };
}

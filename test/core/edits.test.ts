import { expect, test } from "vitest";
import { applyEdits, insertion, mergeEdits, moveSpans } from "../../server/src/core/text/edits";

const edit = (start, end, text) => ({ start, end, text });

test("a group that collides with another is left out whole", () => {
  const { edits, leftOut } = mergeEdits([[edit(2, 4, "X")], [edit(0, 1, "Y"), edit(3, 5, "Z")]]);
  expect([applyEdits("abcdef", edits), [...leftOut]]).toEqual(["abXef", [1]]);
});

test("an edit that groups share is made once", () => {
  const { edits } = mergeEdits([1, 3].map((at) => [insertion(0, "("), edit(at, at + 1, "_"), insertion(5, ")")]));
  expect(applyEdits("a b c", edits)).toBe("(a_b_c)");
});

test("spans follow their text, and grow with what is written in them", () => {
  const spans = [edit(2, 4), edit(6, 8)].map(({ start, end }) => ({ start, end }));
  expect(moveSpans(spans, [edit(0, 1, ""), edit(3, 4, "long")])).toEqual([
    { start: 1, end: 6 },
    { start: 8, end: 10 },
  ]);
});

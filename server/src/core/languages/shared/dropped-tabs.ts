import type { BlankRun, Rewrite } from "../../model/literal";

/** For tabs that the language drops, where `\t` would add one to the value. */
export function suggestSpaces({ reason, start, end }: BlankRun): Rewrite | undefined {
  if (reason !== "tab") return undefined;
  const edits = [{ start, end, text: " ".repeat(end - start) }];
  return { safety: "suggested", title: "Replace the tab with a space", edits };
}

// What blanks mean in JavaScript's literals, and how to write them visibly.
import type { Form, Rewrite, Site } from "../../../model/literal";
import { followsBackslash, spellBlanks, withEscapes } from "../../shared/spelling";

const LITERAL = { blanks: "kept", tabs: "multiline", endings: "same" } as const;

function spellAsHole(site: Site): Rewrite | undefined {
  if (followsBackslash(site)) return undefined;
  const text = `\${"${spellBlanks(site, "\\t", " ")}"}`;
  return { safety: "suggested", edits: [{ start: site.start, end: site.end, text }] };
}

function spellAsEntities(site: Site): Rewrite {
  const edits = [{ start: site.start, end: site.end, text: spellBlanks(site, "&#9;", "&#32;") }];
  return { safety: "safe", title: site.reason === "tab" ? "Write the tab as &#9;" : undefined, edits };
}

export const TEMPLATE: Form = { ...LITERAL, name: "a template literal", spell: withEscapes("\\x20", "blank") };
export const CONTINUED_STRING: Form = { ...TEMPLATE, name: "a continued string" };

/** A tag sees the raw text and the number of holes, so nothing can be rewritten. */
export const TAGGED_TEMPLATE: Form = { ...LITERAL, name: "a tagged template" };
export const RAW_TEMPLATE: Form = { ...LITERAL, name: "a String.raw template", spell: spellAsHole };

export const JSX_ATTRIBUTE: Form = { ...LITERAL, name: "a JSX attribute", endings: "kept", spell: spellAsEntities };

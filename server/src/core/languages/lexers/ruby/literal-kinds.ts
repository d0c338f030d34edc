// The kinds of Ruby literal, and how each writes a blank visibly. CRLF reads as LF in all of them.

import type { Form, Rewrite, Site } from "../../../model/literal";
import { SPACE } from "../../../text/characters";
import { followsBackslash, joinPieces, withEscapes } from "../../shared/spelling";

export interface TextKind {
  /** None for a list of words, whose blanks only separate. */
  readonly form?: Form;
  readonly interpolates: boolean;
}

const UNSPELLED: Form = { name: "a multiline string", blanks: "kept", tabs: "multiline", endings: "same" };
const ESCAPED: Form = { ...UNSPELLED, spell: escapeBlanks };
const escapes = withEscapes("\\s", "blank");

/** An escaped space before other blanks stays escaped: bare, it could deepen the margin of a `<<~` here-doc. */
function escapeBlanks(site: Site): Rewrite | undefined {
  const keepsFirst = site.end - site.start > 1 && site.reader.codeAt(site.start) === SPACE && followsBackslash(site);
  return escapes(keepsFirst ? { ...site, start: site.start + 1 } : site);
}

function splitSingleQuoted(site: Site): Rewrite {
  const close = followsBackslash(site) ? "\\'" : "'";
  return joinPieces(site, { close, reopen: "'", operator: " ", parenthesised: false });
}

export const INTERPOLATED: TextKind = { form: ESCAPED, interpolates: true };
export const SINGLE_QUOTED: TextKind = { form: { ...UNSPELLED, spell: splitSingleQuoted }, interpolates: false };
/** Single-quoted text that cannot be split into adjacent strings: a symbol, a label, `%q`. */
export const RAW: TextKind = { form: UNSPELLED, interpolates: false };
/** An escape would change `source`, and would match where the `x` flag passes over a raw blank. */
export const REGEXP: TextKind = { form: { ...UNSPELLED, name: "a regular expression" }, interpolates: true };
export const HERE_DOC: TextKind = { form: { ...ESCAPED, name: "a here-doc" }, interpolates: true };
export const RAW_HERE_DOC: TextKind = { form: { ...UNSPELLED, name: "a here-doc" }, interpolates: false };

/** By the letter after the `%`. */
export const PERCENT_KINDS: Readonly<Record<string, TextKind>> = {
  Q: INTERPOLATED,
  x: INTERPOLATED,
  q: RAW,
  s: RAW,
  r: REGEXP,
  w: { interpolates: false },
  i: { interpolates: false },
  W: { interpolates: true },
  I: { interpolates: true },
};

export const ESCAPED_BLANK: Form = { ...UNSPELLED, name: "an escape, after a backslash", tabs: "silent" };
export const AFTER_END_MARK: Form = { ...ESCAPED_BLANK, name: "an __END__ line, which it keeps from ending the code" };
export const DATA: Form = { name: "the data after __END__", blanks: "kept", tabs: "silent", endings: "kept" };

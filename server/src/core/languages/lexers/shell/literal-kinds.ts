// The kinds of shell literal, and how each writes a blank visibly. A CR before an LF is part of every value.

import type { Form, Rewrite, Site } from "../../../model/literal";
import { DOLLAR } from "../../../text/characters";
import { followsBackslash, type Speller, spellBlanks, withEscapes } from "../../shared/spelling";

/** `ansi`: as `$'\t'`, which dash lacks. `printf`: as `$(printf '\t')`, which sets `$?`. `none`: neither will do. */
export type TabStyle = "ansi" | "printf" | "none";

export const UNSPELLED: Form = { name: "a multiline string", blanks: "kept", tabs: "multiline", endings: "kept" };
export const RAW_HERE_DOC: Form = { ...UNSPELLED, name: "a here-doc" };
export const EXPANSION: Form = { ...UNSPELLED, name: "an expansion or a pattern" };
export const ESCAPED_BLANK: Form = { ...UNSPELLED, name: "an escape, after a backslash", tabs: "silent" };

function suggest({ start, end }: Site, text: string): Rewrite {
  return { safety: "suggested", edits: [{ start, end, text }] };
}

/** A backslash before a blank is itself, and must stay so before what replaces the blank. */
function suggestEscaped(site: Site, text: string): Rewrite {
  return suggest(site, followsBackslash(site) ? `\\${text}` : text);
}

const quotedBlanks = (site: Site): string => `'${spellBlanks(site, "\\t", " ")}'`;
const holdsTab = (site: Site): boolean => quotedBlanks(site).includes("\\");

function substitutePrintf(site: Site): Rewrite | undefined {
  const makesPid = site.reader.codeAt(site.start - 1) === DOLLAR;
  return makesPid ? undefined : suggestEscaped(site, `$(printf ${quotedBlanks(site)})`);
}

function doubleQuoted(style: TabStyle): Speller {
  return (site) => {
    if (!holdsTab(site)) return suggestEscaped(site, `"${quotedBlanks(site)}"`);
    if (style === "ansi") return suggestEscaped(site, `"$${quotedBlanks(site)}"`);
    return style === "printf" ? substitutePrintf(site) : undefined;
  };
}

function singleQuoted(style: TabStyle): Speller {
  return (site) => {
    if (!holdsTab(site)) return suggest(site, `'"${spellBlanks(site, "", " ")}"'`);
    if (style === "ansi") return suggest(site, `'$${quotedBlanks(site)}'`);
    return style === "printf" ? suggest(site, `'"$(printf ${quotedBlanks(site)})"'`) : undefined;
  };
}

function byStyle(speller: (style: TabStyle) => Speller): Readonly<Record<TabStyle, Form>> {
  const form = (style: TabStyle): Form => ({ ...UNSPELLED, spell: speller(style) });
  return { ansi: form("ansi"), printf: form("printf"), none: form("none") };
}

// Bash keeps a backslash before a blank, and zsh drops it.
const ansiEscapes = withEscapes("\\040", "error");

export const DOUBLE_QUOTED = byStyle(doubleQuoted);
export const SINGLE_QUOTED = byStyle(singleQuoted);
export const HERE_DOC: Form = { ...RAW_HERE_DOC, spell: substitutePrintf };
export const ANSI_QUOTED: Form = {
  ...UNSPELLED,
  // `\c` makes a control character of the next byte, even if that is a backslash.
  spell: (site) => (/\\c\\?$/.test(site.reader.text.slice(site.start - 3, site.start)) ? undefined : ansiEscapes(site)),
};

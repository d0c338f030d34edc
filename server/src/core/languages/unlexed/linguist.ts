// The languages that Hemline knows only by the names that GitHub Linguist lists for them.
import { doubtSince, SAY_THE_LANGUAGE } from "../../model/doubt";
import type { Language } from "../../model/language";
import { LINGUIST_ROWS } from "./linguist-data";
import { WITHOUT_LEXER } from "./source";
import { inDoubtThroughout } from "./unknown";

/** The lists of names in a row, after the language's name and kind. */
const COLUMNS = ["extensions", "fileNames", "interpreters", "aliases"] as const;

function languageOf(row: string): Language {
  const [name = "", kind, ...lists] = row.split("|");
  const [extensions, fileNames, interpreters, aliases] = lists.map((list) => (list === "" ? [] : list.split(" ")));
  const names = { name, extensions, fileNames, interpreters, aliases };
  if (kind === "source") return { ...WITHOUT_LEXER, ...names };
  const reason = `the name suggests ${name}, where a blank or an ending may be part of a value`;
  return { ...inDoubtThroughout(doubtSince(reason, SAY_THE_LANGUAGE)), ...names };
}

const knownByRow = new Map<string, Language>();

/** It searches the rows, since making all 870 languages would add a tenth to a run on a few files. */
export function linguistLanguage(column: (typeof COLUMNS)[number], name: string): Language | undefined {
  if (!/^[^\s|]+$/.test(name)) return undefined;
  for (let at = LINGUIST_ROWS.indexOf(name); at >= 0; at = LINGUIST_ROWS.indexOf(name, at + 1)) {
    if (!" |".includes(LINGUIST_ROWS.charAt(at - 1)) || !" |\n".includes(LINGUIST_ROWS.charAt(at + name.length)))
      continue;
    const row = LINGUIST_ROWS.slice(LINGUIST_ROWS.lastIndexOf("\n", at) + 1, LINGUIST_ROWS.indexOf("\n", at));
    const language = knownByRow.get(row) ?? languageOf(row);
    knownByRow.set(row, language);
    if (language[column]?.includes(name)) return language;
  }
  return undefined;
}

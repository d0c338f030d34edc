// The languages that Hemline knows only by the names that GitHub Linguist lists for them.
import { doubtSince, SAY_THE_LANGUAGE } from "../../model/doubt";
import type { Language } from "../../model/language";
import { LINGUIST_ROWS } from "./linguist-data";
import { WITHOUT_LEXER } from "./source";
import { inDoubtThroughout } from "./unknown";

function languageOf(row: string): Language {
  const [name = "", kind, ...lists] = row.split("|");
  const [extensions, fileNames, interpreters, aliases] = lists.map((list) => (list === "" ? [] : list.split(" ")));
  const names = { name, extensions, fileNames, interpreters, aliases };
  if (kind === "source") return { ...WITHOUT_LEXER, ...names };
  const reason = `the name suggests ${name}, where a blank or an ending may be part of a value`;
  return { ...inDoubtThroughout(doubtSince(reason, SAY_THE_LANGUAGE)), ...names };
}

export function linguistLanguages(): Language[] {
  return LINGUIST_ROWS.split("\n").map(languageOf);
}

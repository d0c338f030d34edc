// Files that no lexer understands. Nothing here is known to be a literal; whatever could be one is in doubt.

import type { Language } from "../../model/language";
import type { Outline } from "../../model/outline";
import type { Reader } from "../../text/reader";
import { lexXml } from "../lexers/xml";
import { matchesAt } from "../shared/match";
import { lexEnclosures } from "./enclosures";
import { lexVerbatimContent } from "./verbatim";

export const unknown: Language = {
  name: "Unknown",
  grammarScopes: ["source.julia"],
  kind: "unknown",
  // Their extension would pass them off as plain text.
  fileNames: ["cmakecache.txt", "requirements.txt", "constraints.txt"],
  lex,
};

/** Most commands take the rest of their line as it is. */
export const vimScript: Language = {
  name: "Vim script",
  kind: "unknown",
  extensions: ["vim", "vimrc", "gvimrc", "exrc", "nvimrc"],
  fileNames: ["vimrc", "_vimrc", "gvimrc", "_gvimrc"],
  comment: { open: '"' },
  lex: (reader, outline) => lexEnclosures(reader, outline, (start) => !isPlainVimCommand(reader, start)),
};

/** Any text in these may be copied to an output: templates, macro processors, and Tcl, whose braces are quotes. */
export const template: Language = {
  name: "Template",
  kind: "unknown",
  extensions: [
    ..."tmpl tpl template gotmpl gohtml j2 jinja jinja2 njk twig liquid mustache hbs handlebars ejs erb eex".split(" "),
    ..."heex mako ftl vm tt jsp cshtml razor pug haml slim snippet snippets m4 ac tcl exp sed http".split(" "),
  ],
  interpreters: ["tclsh", "wish", "expect", "sed"],
  lex: (_, outline) => outline.doubtFrom(0),
};

const PLAIN_VIM_COMMAND = /[ \t]*(?:(?:"|(?:let|set|setlocal|call|if|else\w*|end\w*|function|return)\b)[^|\n]*)?$/my;
const TEMPLATE_TAG = /\{%-? |<%[-=@ ]|\{\{-? ?(?:[#.]|(?:if|range|end)\b)/;
const FIELD_AND_TAB = /^[^\n]*[^\t-\r ]\t/;
const XML_START = /\s*<(?:\?xml |[A-Za-z][\w:.-]{0,80}\s[^<>]{0,400}xmlns[:=])/y;
const HTML_START = /\s*<(?:!doctype|html)\b/iy;

function isPlainVimCommand({ text }: Reader, lineStart: number): boolean {
  return matchesAt(PLAIN_VIM_COMMAND, text, lineStart);
}

/** In a table whose first line has tabs between its fields, a trailing tab is an empty field. */
function endsInEmptyField(reader: Reader): boolean {
  return reader.text.slice(reader.blanksBefore(reader.index), reader.index).includes("\t");
}

function lex(reader: Reader, outline: Outline): void {
  if (lexVerbatimContent(reader, outline)) return;
  if (TEMPLATE_TAG.test(reader.text) || reader.takeMatch(HTML_START)) {
    outline.doubtFrom(0);
    return;
  }
  const isXml = reader.takeMatch(XML_START) !== undefined;
  reader.index = reader.start;
  if (isXml) lexXml(reader, outline);
  else if (FIELD_AND_TAB.test(reader.text.slice(reader.start, 400)))
    lexEnclosures(reader, outline, () => endsInEmptyField(reader));
  else lexEnclosures(reader, outline);
}

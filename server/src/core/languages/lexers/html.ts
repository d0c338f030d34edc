// HTML, Vue and Svelte: comments, tags, <pre> and its kin, scripts and styles, and {expressions}. A browser collapses the
// whitespace of all other text, unless a style says otherwise. Only a style in the same file can be seen from here.

import type { Language } from "../../model/language";
import { Outline } from "../../model/outline";
import { BACKTICK, characterSet, END, OPEN_BRACE } from "../../text/characters";
import type { Reader } from "../../text/reader";
import { skipBlockComment } from "../shared/comments";
import { lexEmbedded } from "../shared/embedded";
import { lexAttributes, MARKUP_TEXT } from "../shared/markup";
import { lexEnclosures } from "../unlexed/enclosures";
import { css } from "../unlexed/plain";

export const html: Language = {
  name: "HTML",
  editorIds: ["html", "vue", "svelte"],
  indentation: "syntax",
  kind: "lexed",
  extensions: ["html", "htm", "xhtml", "vue", "svelte"],
  comment: { open: "<!--", close: "-->" },
  literalMarks: [],
  mayHoldFaultyTab: () => false,
  loneCrEndsLine: true,
  lex,
};

const TEXT_STOPS = characterSet("<{");
const BRACE_STOPS = characterSet("{}`\n");
const TAG_NAME = /<[A-Za-z][^\s/>]*/y;
const ANY_TAG_NAME = /<(\/?)([A-Za-z][^\s/>]*)/y;
const CLOSING_TAGS: ReadonlyMap<string, RegExp> = new Map(
  ["script", "style", "textarea", "xmp"].map((name) => [name, new RegExp(`</${name}(?![^\\s/>])`, "gi")]),
);
/** Elements whose text is shown as it is, and the blocks of a Vue file that hold another language. */
const VERBATIM = /^(?:pre|textarea|listing|xmp|plaintext|code|docs|i18n|route|markdown)$/;
const OTHER_LANGUAGE =
  /\slang=(?!["']?(?:html|[jt]sx?|s?css|less|postcss)\b)|\stype=(?!["']?(?:module|[\w/+]*(?:script|json|css)))/i;
/** Front matter, a server's code, a template's statements, or a style that may show any element's blanks. */
const NOT_JUST_HTML =
  /^\W{0,3}---|<\?(?!xml)|<%|\{%|white-space(?:-collapse)?: ?(?:pre|break)|whitespace-(?:pre|break)/;

/** An expression that spans lines may hold a template literal. */
function lexBraces(reader: Reader, outline: Outline): void {
  const start = reader.index;
  let depth = 0;
  let inTemplate = false;
  let spansLines = false;
  do {
    const code = reader.skipToAny(BRACE_STOPS);
    if (code === END) {
      outline.doubtFrom(start);
      return;
    }
    if (reader.startsWith("\n")) spansLines = true;
    else if (code === BACKTICK) inTemplate = !inTemplate;
    else if (!inTemplate) depth += code === OPEN_BRACE ? 1 : -1;
    reader.index++;
  } while (depth > 0);
  if (spansLines) outline.addDoubt(start, reader.index);
}

/** Stops on the closing tag of an element that holds no markup. */
function skipRawText(reader: Reader, name: string): boolean {
  const close = CLOSING_TAGS.get(name) as RegExp;
  close.lastIndex = reader.index;
  reader.index = close.exec(reader.text)?.index ?? reader.text.length;
  return !reader.atEnd;
}

/** Stops on the closing tag. One in a comment, an attribute or raw text does not count, and `<pre>` can nest. */
function skipContent(reader: Reader, name: string): boolean {
  if (CLOSING_TAGS.has(name)) return skipRawText(reader, name);
  let depth = 1;
  while (name !== "plaintext" && reader.skipTo("<")) {
    const start = reader.index;
    const [, slash, found] = reader.takeMatch(ANY_TAG_NAME) ?? [];
    const inner = found?.toLowerCase();
    if (inner === name) depth += slash ? -1 : 1;
    if (depth === 0) {
      reader.index = start;
      return true;
    }
    if (inner !== undefined) lexAttributes(reader, new Outline(false), lexBraces);
    else if (reader.startsWith("<!--")) reader.skipPast("-->");
    else reader.index++;
    if (inner !== undefined && !slash && CLOSING_TAGS.has(inner)) skipRawText(reader, inner);
  }
  reader.index = reader.text.length;
  return false;
}

function lexElement(reader: Reader, outline: Outline, name: string): void {
  const attributesStart = reader.index;
  lexAttributes(reader, outline, lexBraces);
  const start = reader.index;
  const isCode = name === "script" || name === "style";
  const isForeign = (isCode || name === "template") && OTHER_LANGUAGE.test(reader.text.slice(attributesStart, start));
  if (!isCode && !isForeign && !VERBATIM.test(name)) return;
  if (!skipContent(reader, name)) outline.doubtFrom(start);
  else if (!reader.text.slice(start, reader.index).includes("\n")) return;
  else if (isForeign) outline.addDoubt(start, reader.index);
  else if (!isCode) outline.addLiteral(MARKUP_TEXT, start, reader.index);
  else lexEmbedded(reader, outline, { start, end: reader.index }, name === "style" ? css : { lex: lexEnclosures });
}

function lex(reader: Reader, outline: Outline): void {
  if (NOT_JUST_HTML.test(reader.text)) outline.doubtFrom(0);
  for (let code = reader.skipToAny(TEXT_STOPS); code !== END; code = reader.skipToAny(TEXT_STOPS)) {
    const start = reader.index;
    if (code === OPEN_BRACE) lexBraces(reader, outline);
    else if (reader.startsWith("<!--")) skipBlockComment(reader, outline, "<!", "-->");
    else if (reader.takeMatch(TAG_NAME)) {
      lexElement(reader, outline, reader.text.slice(start + 1, reader.index).toLowerCase());
    } else if (reader.take("<![CDATA[")) {
      reader.skipPast("]]>");
      outline.addLiteral(MARKUP_TEXT, start, reader.index);
    } else reader.index++;
  }
}

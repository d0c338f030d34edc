// XML: comments, CDATA, processing instructions, declarations, tags and text. Whitespace is taken for layout only
// inside a tag, and between the children of an element that holds no text of its own and no xml:space="preserve".

import type { Language } from "../../model/language";
import type { Outline } from "../../model/outline";
import { isWhitespace } from "../../text/characters";
import type { Reader } from "../../text/reader";
import { skipBlockComment } from "../shared/comments";
import { LineBreaks, lexAttributes, MARKUP_TEXT } from "../shared/markup";

export const xml: Language = {
  name: "XML",
  editorIds: ["xml", "xsl"],
  indentation: "syntax",
  kind: "lexed",
  extensions: "xml xsd xsl xslt svg xaml plist resx csproj vbproj fsproj vcxproj props targets nuspec".split(" "),
  comment: { open: "<!--", close: "-->" },
  literalMarks: [],
  loneCrEndsLine: true,
  lex: lexXml,
};

/** The start of a tag whose content is all text, even where it has only elements. */
const PRESERVES = /^<(?:[\w.-]+:)?(?:pre|text|screen|programlisting|literallayout)[\s>]|xml:space\s*=\s*.preserve/;
const DOCTYPE_HEAD = /<!DOCTYPE[^[>"']*(?:(?:"[^"]*"|'[^']*')\s*){0,2}\[/y;

type Content = "nothing" | "elements" | "text";

/** The open elements, outermost first. Parallel lists keep a deep nesting small. */
interface Open {
  readonly contents: Content[];
  readonly contentStarts: number[];
}

/** An element's text covers whatever was recorded inside it. */
function keepContent(outline: Outline, start: number, end: number): void {
  while ((outline.regions.at(-1)?.start ?? -1) >= start) outline.regions.pop();
  outline.addLiteral(MARKUP_TEXT, start, end);
}

function setContent({ contents }: Open, content: Content): void {
  if (contents.length > 0 && contents.at(-1) !== "text") contents[contents.length - 1] = content;
}

function lexOpeningTag(reader: Reader, outline: Outline, open: Open): void {
  const start = reader.index;
  lexAttributes(reader, outline);
  setContent(open, "elements");
  if (reader.text[reader.index - 2] === "/") return;
  open.contents.push(PRESERVES.test(reader.text.slice(start, reader.index)) ? "text" : "nothing");
  open.contentStarts.push(reader.index);
}

export function lexXml(reader: Reader, outline: Outline): void {
  const open: Open = { contents: [], contentStarts: [] };
  const lineBreaks = new LineBreaks(reader.text);
  for (reader.skipWhile(isWhitespace); !reader.atEnd; reader.skipWhile(isWhitespace)) {
    const start = reader.index;
    if (!reader.startsWith("<")) {
      // Outside any element there can be no text, so this is a template or no XML at all.
      if (open.contents.length === 0 && !reader.startsWith("]")) outline.doubtFrom(start);
      setContent(open, "text");
      reader.skipTo("<");
    } else if (reader.startsWith("<!--")) {
      skipBlockComment(reader, outline, "<!--", "-->");
    } else if (reader.startsWith("<![CDATA[") || reader.startsWith("<?")) {
      const isData = reader.startsWith("<!");
      if (isData) setContent(open, "text");
      if (!reader.skipPast(isData ? "]]>" : "?>")) outline.doubtFrom(start);
      if (lineBreaks.lastBefore(reader.index) >= start) outline.addLiteral(MARKUP_TEXT, start, reader.index);
    } else if (reader.startsWith("<!")) {
      if (!reader.takeMatch(DOCTYPE_HEAD)) lexAttributes(reader, outline);
    } else if (reader.startsWith("</")) {
      const contentStart = open.contentStarts.pop();
      if (contentStart === undefined) outline.doubtFrom(0);
      else if (open.contents.pop() !== "elements" && lineBreaks.lastBefore(start) >= contentStart) {
        keepContent(outline, contentStart, start);
      }
      reader.skipPast(">");
    } else {
      lexOpeningTag(reader, outline, open);
    }
  }
  if (open.contents.length > 0) outline.doubtFrom(open.contentStarts[0] as number);
}

// A file of no known kind. Nothing here is known to be a literal; whatever some language could enclose is in doubt.
import type { Reader } from "../text/reader";
import type { Span } from "../text/source";
import type { Language } from "./language";
import type { Outline } from "./outline";

export const unknown: Language = { name: "Unknown", kind: "unknown", lex };

/** Marks that open a literal in some language without a quote. Their closers vary, so doubt runs to the end. */
const OPENER = new RegExp(
  [
    /<<[-~<]?["'`\\]?[A-Za-z_]|<<[-~]? {1,4}(?:["'\\]|[A-Z_]{2,40}\b)/, // here-docs
    /^(?:__END__|__DATA__)|^format\b.{0,80}=[ \t]{0,8}$/, // Perl's data section and formats
    /\$[A-Za-z_]{0,40}\$(?![\w$])/, // dollar quotes in SQL
    /\bq[qwrx]? ?[({[<|/!~#]|\b(?:s|tr|y|m)[{/|!](?!.{0,200}[}/|!])/, // quote operators in Perl and D
    /%[qQwWi]?[({[<](?!.{0,200}[)}\]>])|~[a-zA-Z][({[</|]/, // percent literals and sigils
    /\[=*\[(?!.{0,200}\]=*\])|\{[a-z_]{0,20}\|(?!.{0,200}\|)|\[[\w.]{1,40}\|(?!.{0,200}\|\])/, // long brackets, quasi-quotes
    /\$\/|<!\[CDATA\[|<(?:pre|textarea|PRE|TEXTAREA)\b|\\begin\{(?:[vV]erbatim|lstlisting|minted)/, // verbatim blocks
    /(?:[:-] [|>][-+0-9]{0,2}|\|\|\|)[ \t]{0,80}$/, // block scalars in YAML templates and Jsonnet
  ]
    .map((part) => part.source)
    .join("|"),
  "m",
);

const QUOTES = ['"', "'", "`"] as const;

/** Whether each line closes the quotes that it opens, whether or not a backslash escapes. */
function closesOnEachLine(reader: Reader, quote: string): boolean {
  // Runs of three open a literal in many languages, and two apostrophes do in Nix.
  if (reader.text.includes(quote.repeat(quote === "'" ? 2 : 3))) return false;
  reader.index = reader.start;
  while (reader.skipTo(quote)) {
    const { start, end } = reader.takeLine();
    const line = reader.text.slice(start, end);
    const count = line.split(quote).length - 1;
    const escaped = line.split(`\\${quote}`).length - 1;
    if (count % 2 === 1 || escaped % 2 === 1) return false;
  }
  return true;
}

/** One stray quote can turn the others inside out, so all from the first to the last is in doubt. */
function reachOf(reader: Reader, quote: string): Span | undefined {
  if (closesOnEachLine(reader, quote)) return undefined;
  const { text } = reader;
  let isOpen = false;
  for (reader.index = reader.start; reader.skipPast(quote); ) isOpen = !isOpen;
  return { start: text.indexOf(quote), end: isOpen ? text.length : text.lastIndexOf(quote) + 1 };
}

function blanksAfterBackslashes(text: string): Span[] {
  return Array.from(text.matchAll(/\\[ \t]+/g), (match) => ({
    start: match.index,
    end: match.index + match[0].length,
  }));
}

function lex(reader: Reader, outline: Outline): void {
  const opener = OPENER.exec(reader.text);
  if (opener) outline.doubtFrom(opener.index);

  const spans = QUOTES.flatMap((quote) => reachOf(reader, quote) ?? []).concat(blanksAfterBackslashes(reader.text));
  let covered = 0;
  for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
    outline.addDoubt(Math.max(start, covered), end);
    covered = Math.max(covered, end);
  }
}

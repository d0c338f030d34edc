import type { Reader } from "../text/reader";
import type { Outline } from "./outline";

export interface Language {
  readonly name: string;
  /**
   * `lexed`: the lexer knows the syntax. `plain`: trailing blanks mean nothing. `unknown`: the lexer only marks what
   * is in doubt. `verbatim`: every byte is data, so no rule applies.
   */
  readonly kind: "lexed" | "plain" | "unknown" | "verbatim";
  /** In lower case, without the dot. */
  readonly extensions?: readonly string[];
  /** In lower case. */
  readonly fileNames?: readonly string[];
  /** In lower case: what stands before the first dot of a name with no known extension, as in `Makefile.in`. */
  readonly stems?: readonly string[];
  /** Programs named on a `#!` line, without a version number. */
  readonly interpreters?: readonly string[];
  /** How to write a comment on a line of its own. */
  readonly comment?: { readonly open: string; readonly close?: string };
  /**
   * Texts of one or two characters, at least one of which is in every file that has a tab to report, but no CR and no
   * trailing blank. A file with none of them is not lexed for its tabs. Leave this out where any file can have one.
   */
  readonly literalMarks?: readonly string[];
  /** A slower, sharper test of a text with no CR. False means that `tab-in-literal` can find nothing in it. */
  mayHoldFaultyTab?(text: string): boolean;
  /** Whether a lone CR is a line break to this language. If not, a file of CR endings is in doubt throughout. */
  readonly loneCrEndsLine?: boolean;
  /** Whether a CR before an LF becomes part of the code, as in a shell script. */
  readonly needsLineFeeds?: boolean;
  /**
   * The marks that matter to the lexer and can be a character's second byte in Shift JIS, GBK or Big5. It is empty
   * where the text is always UTF-8. Leave this out to have all such marks checked.
   */
  readonly lookalikes?: string;
  /** Whether all code in this language is indented with tabs. */
  readonly indentsWithTabs?: boolean;
  /** Whether the compiler rejects raw tabs and control characters, as Zig's does. */
  readonly rejectsControls?: boolean;
  /** Reads the whole text and records what it finds. It must end on any input, in linear time, without recursion. */
  lex?(reader: Reader, outline: Outline): void;
}

import type { Edit } from "../text/edits";
import type { Ending, Reader } from "../text/reader";
import type { Span } from "../text/source";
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

/** One way of writing a literal, or any other stretch of text whose whitespace carries meaning. */
export interface Form {
  /** With its article, to follow "in" in a message: "a template literal". */
  readonly name: string;
  /**
   * Trailing blanks. `kept`: they are part of the value. `dropped`: the language removes them. `silent`: they are
   * meant, and not reported. `doubtful`: Hemline cannot tell.
   */
  readonly blanks: "kept" | "dropped" | "silent" | "doubtful";
  /** Raw tabs. `multiline`: reported if the literal spans lines. */
  readonly tabs: "multiline" | "always" | "silent";
  /** Line endings. `same`: CRLF and LF give one value. `kept`: they differ. `silent`: they differ, and are not counted. */
  readonly endings: "same" | "kept" | "silent";
  /** Writes a run of blanks visibly with the value unchanged. Returns nothing where that cannot be done. */
  spell?(site: Site): Rewrite | undefined;
}

/** From the opening delimiter, prefix included, to the end of the closing one. A here-doc starts at its `<<`. */
export interface Literal {
  readonly form: Form;
  readonly start: number;
  end: number;
}

/** A stretch of a literal's own text: no delimiter, no hole and no margin that is syntax. */
export interface Region extends Span {
  readonly literal: Literal;
}

/** A run of blanks inside one region: either tabs alone, or the spaces and tabs that end a line. */
export interface Site extends Span {
  readonly reason: "tab" | "trailing";
  readonly reader: Reader;
  readonly region: Region;
  /** The ending for any line that the rewrite adds. */
  readonly ending: Ending;
}

export interface Rewrite {
  /** An escape in place is `safe`. Whatever splits or requotes the literal is `suggested`, except in Zig. */
  readonly safety: "safe" | "suggested";
  /** Only where the usual "Write the tab as \t" or "Make the trailing whitespace visible" would be untrue. */
  readonly title?: string;
  readonly edits: readonly Edit[];
}

/** Mends rejected characters where their meaning is plain. `ending` is for any line that it adds. */
export type Repair = (reader: Reader, rejected: Span, ending: Ending) => Rewrite | undefined;

/** Characters that the language's compiler refuses. */
export interface Rejection extends Span {
  /** Follows the character's name in a message: "in a comment". */
  readonly place: string;
  readonly repair: Repair;
}

// Shell commands: words, comments, redirections and parentheses, and as much grammar as telling them apart needs.
import {
  BACKSLASH,
  CLOSE_PAREN,
  characterSet,
  END,
  EQUALS,
  GREATER,
  HASH,
  isBlank,
  isWhitespace,
  LESS,
  LF,
  OPEN_BRACKET,
  OPEN_PAREN,
  PIPE,
  SEMICOLON,
} from "../../text/characters";
import type { Reader } from "../../text/reader";
import { skipCommentToLineFeed } from "../shared/comments";
import { MOST_OPEN } from "../shared/open-literal";
import { Arithmetic } from "./arithmetic";
import { ESCAPED_BLANK } from "./forms";
import { Grammar } from "./grammar";
import { type HereDoc, lexHereDocBody, takeHereDoc } from "./here-doc";
import type { Frame, Scan, Step } from "./scan";
import { Expansion } from "./text";

/** `script` is not closed by a parenthesis. A `list` holds the words of an array, and no commands. */
type Enclosure = "script" | "substitution" | "subshell" | "list";

const OPENERS = characterSet("\"'`$");
const OPERATORS = characterSet(";&|<>");
const WORD_STOPS = characterSet(" \t\r\n;&|()<>\\\"'`$[");
const PATTERN_MARKS = characterSet("?*+@!");
/** Zsh's `(#i)`, perhaps first in a pattern of a `case`. */
const GLOB_FLAGS = /\(\(?#[a-zA-Z][\w,]{0,20}\)/y;
/** `<<` shifts in a subscript and in `$[ ]`. */
const SHIFT_IN_BRACKETS = /\[[^[\]\n"'`#;<]{0,80}<<[^[\]\n"'`#;]{0,80}\]/y;

export class Commands extends Grammar implements Frame {
  readonly quoting = "none";
  /** Whether the cursor is past the first character of a word, where `#` starts no comment. */
  private isInWord = false;

  constructor(
    readonly start: number,
    private readonly enclosure: Enclosure,
    /** Here-docs whose bodies start on the next line. A substitution has lines of its own. */
    private readonly waiting: HereDoc[] = [],
    private readonly isInSubstitution: boolean = enclosure === "substitution",
  ) {
    super();
  }

  read(scan: Scan): Step {
    const { reader } = scan;
    for (;;) {
      const code = reader.peek();
      if (code === END) return this.end(scan, this.enclosure === "script" ? "closed" : "ended");
      if (isBlank(code)) {
        reader.skipBlanks();
        this.endWord();
      } else if (code === LF || reader.startsWith("\r\n")) this.lexLineBreak(scan);
      else if (code === HASH && this.startsComment(scan)) skipCommentToLineFeed(reader, scan.outline);
      else if (this.hasExited && this.enclosure === "script" && scan.depth === 0) return scan.giveUp(reader.index);
      else if (code === BACKSLASH) this.lexBackslash(scan);
      else if (code === OPEN_PAREN) return this.openParenthesis(scan);
      else if (code === CLOSE_PAREN) {
        reader.advance();
        if (this.enclosure !== "script" && !this.isInCase) return this.end(scan, "closed");
        this.endCommand();
        this.isInWord = false;
      } else if (OPERATORS[code] === 1 && !(code === PIPE && this.isInRegexp)) this.lexOperator(scan, code);
      else if (OPENERS[code] === 1) {
        this.startWord();
        return "opener";
      } else this.lexWord(reader, code);
    }
  }

  /** Shells differ on where the body of a here-doc is when its substitution closes first. */
  private end(scan: Scan, step: Step): Step {
    const [unread] = this.waiting;
    return unread && this.enclosure !== "subshell" && this.enclosure !== "list" ? scan.giveUp(unread.start) : step;
  }

  private startWord(): void {
    if (!this.isInWord) this.seeArgument();
    this.isInWord = true;
  }

  private endWord(): void {
    if (this.isInWord) this.isInRegexp = false;
    this.isInWord = false;
  }

  /** In zsh, `#` repeats a range of numbers such as `<1-9>`. */
  private startsComment({ reader, dialect }: Scan): boolean {
    return !this.isInWord && !(dialect === "zsh" && reader.peek(-1) === GREATER);
  }

  private lexLineBreak(scan: Scan): void {
    scan.reader.takeEnding();
    this.endWord();
    this.endLine();
    if (this.waiting.length === 0) return;
    for (const doc of this.waiting.splice(0)) lexHereDocBody(scan, doc, this.isInSubstitution);
  }

  /** A backslash before CRLF escapes the CR, which breaks the script. It is read as the continuation that was meant. */
  private lexBackslash({ reader, outline }: Scan): void {
    reader.advance();
    if (reader.takeEnding().endsWith("\n")) return;
    this.startWord();
    if (reader.peek(-1) !== BACKSLASH) return;
    if (isBlank(reader.peek()) && (isWhitespace(reader.peek(1)) || reader.peek(1) === END)) {
      outline.addLiteral(ESCAPED_BLANK, reader.index, reader.index + 1);
    }
    reader.advance();
  }

  private lexOperator(scan: Scan, code: number): void {
    const { reader } = scan;
    const start = reader.index;
    this.endWord();
    if (reader.take("<<<")) return;
    if (reader.startsWith("<<")) {
      const doc = this.enclosure === "list" ? undefined : takeHereDoc(reader);
      if (doc && this.waiting.length < MOST_OPEN) this.waiting.push(doc);
      else scan.giveUp(start);
      return;
    }
    reader.advance();
    if (code === LESS || code === GREATER) reader.take("&") || reader.take("|");
    else if (code === SEMICOLON) this.endCommand();
    else this.chainCommand();
  }

  private lexWord(reader: Reader, code: number): void {
    const start = reader.index;
    const startsWord = !this.isInWord;
    const canShift = code === OPEN_BRACKET && (this.isInWord || this.enclosure === "list");
    if (!(canShift && reader.takeMatch(SHIFT_IN_BRACKETS))) reader.advance();
    reader.skipToAny(WORD_STOPS);
    if (!(startsWord && this.enclosure !== "list" && this.takesKeyword(reader, start))) this.startWord();
  }

  /** With the cursor on the parenthesis. `()` follows a function's name, and `=(` opens an array. */
  private opensPattern({ reader, dialect }: Scan): boolean {
    const before = reader.peek(-1);
    if (this.isInRegexp) return true;
    if (dialect === "zsh" && reader.matches(GLOB_FLAGS)) return true;
    if (!this.isInWord || before === EQUALS || reader.peek(1) === CLOSE_PAREN) return false;
    return dialect === "zsh" || PATTERN_MARKS[before] === 1;
  }

  private openParenthesis(scan: Scan): Frame {
    const { reader } = scan;
    const start = reader.index;
    const before = reader.peek(-1);
    const isPattern = this.opensPattern(scan);
    reader.advance();
    if (before === OPEN_PAREN && this.enclosure !== "list") return new Arithmetic(start);
    if (isPattern || before === LESS || before === GREATER) {
      this.startWord();
      return isPattern ? new Expansion(start, "expansion", CLOSE_PAREN) : new Commands(start, "substitution");
    }
    if (this.isInWord && before === EQUALS) return new Commands(start, "list", this.waiting, this.isInSubstitution);
    // In zsh these may still be part of a pattern, which a `#` goes on with.
    this.isInWord = scan.dialect === "zsh" && reader.peek() !== CLOSE_PAREN && reader.peek() !== OPEN_PAREN;
    this.endCommand();
    return new Commands(start, "subshell", this.waiting, this.isInSubstitution);
  }
}

// Shell text with holes: "double quotes", ${expansions}, (patterns) and the body of an unquoted here-doc.
import {
  BACKSLASH,
  type CharacterSet,
  CLOSE_BRACE,
  CLOSE_PAREN,
  characterSet,
  DOLLAR,
  DOUBLE_QUOTE,
  END,
  OPEN_BRACE,
  OPEN_PAREN,
  QUESTION,
  SINGLE_QUOTE,
} from "../../text/characters";
import { OpenLiteral } from "../shared/open-literal";
import { DOUBLE_QUOTED, EXPANSION, UNSPELLED } from "./forms";
import type { Frame, Scan, Step } from "./scan";

const DOUBLE_QUOTE_STOPS = characterSet('\\$`"');
const EXPANSION_STOPS = characterSet("\\$`\"'}");
const PATTERN_STOPS = characterSet("\\$`\"'()");

/** Stops on the next of `stops` that is neither escaped nor a `$` that opens nothing. */
export function skipText(scan: Scan, stops: CharacterSet): number {
  const { reader } = scan;
  for (;;) {
    const code = reader.skipToAny(stops);
    const next = reader.peek(1);
    if (code === BACKSLASH) reader.advance(2);
    else if (code !== DOLLAR || next === OPEN_PAREN || next === OPEN_BRACE) return code;
    else if (next === SINGLE_QUOTE && stops[SINGLE_QUOTE] === 1) return code;
    else {
      if (next === QUESTION) scan.lastStatus = reader.index;
      reader.advance(next === DOLLAR ? 2 : 1);
    }
  }
}

export class DoubleQuoted extends OpenLiteral implements Frame {
  readonly quoting = "double";

  constructor(
    start: number,
    private readonly canSplit: boolean,
  ) {
    super(start);
  }

  read(scan: Scan): Step {
    const { reader } = scan;
    this.pieceStart = reader.index;
    const code = skipText(scan, DOUBLE_QUOTE_STOPS);
    this.endPiece(reader);
    if (code !== DOUBLE_QUOTE) return code === END ? "ended" : "opener";
    reader.advance();
    if (this.hasPieces) {
      this.record(scan.outline, this.canSplit ? DOUBLE_QUOTED[scan.tabStyle(this.start)] : UNSPELLED, reader.index);
    }
    return "closed";
  }
}

/** `${ }`, or the parentheses of a pattern. Blanks and line breaks in either are text, and `#` starts no comment. */
export class Expansion extends OpenLiteral implements Frame {
  constructor(
    start: number,
    readonly quoting: "double" | "expansion",
    private readonly closer: typeof CLOSE_BRACE | typeof CLOSE_PAREN,
  ) {
    super(start);
  }

  read(scan: Scan): Step {
    const { reader } = scan;
    this.pieceStart = reader.index;
    const code = skipText(scan, this.closer === CLOSE_BRACE ? EXPANSION_STOPS : PATTERN_STOPS);
    this.endPiece(reader);
    if (code !== this.closer && code !== OPEN_PAREN) return code === END ? "ended" : "opener";
    reader.advance();
    if (code === OPEN_PAREN) return new Expansion(reader.index - 1, "expansion", CLOSE_PAREN);
    this.record(scan.outline, EXPANSION, reader.index);
    return "closed";
  }
}

import type { Reader } from "../../text/reader";

/**
 * Finds the nearest of a few characters by searching for each on its own. Where they are rare, as in a C header, that is
 * several times as fast as a pattern, which looks at every character. The cursor must not go back between calls.
 */
export class NextMark {
  /** For each mark, where it stands next, or the length of the text. */
  private readonly places: number[];

  constructor(
    private readonly reader: Reader,
    private readonly marks: readonly string[],
  ) {
    this.places = marks.map(() => -1);
  }

  /** Stops on the next mark. Without one, it stops at the end and returns false. */
  skipTo(): boolean {
    const { reader, marks, places } = this;
    const { text, index } = reader;
    let nearest = text.length;
    for (let turn = 0; turn < marks.length; turn++) {
      let place = places[turn] as number;
      if (place < index) {
        place = text.indexOf(marks[turn] as string, index);
        if (place < 0) place = text.length;
        places[turn] = place;
      }
      if (place < nearest) nearest = place;
    }
    reader.index = nearest;
    return nearest < text.length;
  }
}

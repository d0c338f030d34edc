const PIECE_LENGTH = 65_536;

/**
 * Replaces single characters in `text`. The engine holds all matches of one call at once, which for a run of
 * millions takes hundreds of megabytes, so this goes piece by piece.
 */
export function replaceInPieces(text: string, replace: (piece: string) => string): string {
  let result = "";
  let lastPiece = "";
  let lastReplaced = "";
  for (let from = 0; from < text.length; from += PIECE_LENGTH) {
    const piece = text.slice(from, from + PIECE_LENGTH);
    // The pieces of a long run are mostly alike.
    if (piece !== lastPiece) lastReplaced = replace(piece);
    lastPiece = piece;
    result += lastReplaced;
  }
  return result;
}

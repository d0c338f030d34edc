import { closest } from "fastest-levenshtein";

/** For a message about a word that is none of `choices`. */
export function didYouMean(word: string, choices: readonly string[]): string {
  return `Did you mean "${closest(word.slice(0, 100), choices)}"?`;
}

/** A guess for a reader's `isFragile`: whether the line is a name that follows `<<` somewhere in the text. */
export function closesHereDoc(line: string, text: string): boolean {
  const name = line.trim();
  return /^[\w.!-]+$/.test(name) && new RegExp(`<<[-~]? ?["'\`\\\\]?${name}(?!\\w)`).test(text);
}

declare module "unicode-name" {
  /** The character's name, else an alias, else a label in angle brackets. */
  export function unicodeReadableName(codePoint: number): string | undefined;
}

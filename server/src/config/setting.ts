/** A value, and the line of the settings file that gave it. */
export interface Setting<Value = string> {
  readonly value: Value;
  readonly file: string;
  /** From 1. */
  readonly line: number;
}

import { quote } from "./source";

export function zigString(text: string): string {
  return quote(text, (character) => Buffer.from(character).toString("hex").replace(/../g, "\\x$&"));
}

/** A declaration of a slice, laid out as `zig fmt` wants it. */
export function* zigTable(name: string, type: string, rows: Iterable<string>): Generator<string> {
  yield `\nconst ${name}: []const ${type} = &.{`;
  let opening = "\n";
  for (const row of rows) {
    yield `${opening}    ${row},\n`;
    opening = "";
  }
  yield "};\n";
}

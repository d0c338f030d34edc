import { check } from "../../server/src/core/check";
import { decode } from "../../server/src/files/codec";
import { documentOf } from "../support/engine";

/** The same file as an editor holds it. */
export function inUtf16(document, text) {
  return { ...document, source: { text, unit: "utf-16", charset: "utf-8" } };
}

export function described(document) {
  const { findings, checked } = check(document);
  return findings.map(({ start, end, rule, severity, kind }) => {
    const [from, to] = [start, end].map((index) => checked.reader.position(index));
    return {
      line: from.line + 1,
      column: from.column + 1,
      endColumn: to.column + 1,
      rule,
      severity,
      message: kind.message,
    };
  });
}

/** What one rule finds under `strict`. It throws unless bytes and UTF-16 units give the same. */
export function finder(rule) {
  return (name, text, policy = {}) => {
    const document = documentOf(name, text, { strict: true, select: [rule], ...policy });
    const [found, twin] = [document, inUtf16(document, text)].map(described);
    if (JSON.stringify(found) !== JSON.stringify(twin)) throw new Error(`UTF-16 gives ${JSON.stringify(twin)}`);
    return found;
  };
}

export const linesOf = (findings) => findings.map(({ line }) => line);

/** A file whose bytes are the characters of `bytes`. */
export function fromBytes(name, bytes, policy) {
  return { ...documentOf(name, "", policy), source: decode(Buffer.from(bytes, "latin1"), "bytes") };
}

/** The text in Unicode's tag characters, which nothing shows. */
export const tags = (text) => String.fromCodePoint(...[...text].map((each) => 0xe0000 + each.charCodeAt(0)));

// Reads the form that test/cases/folders.json and its like are written in.

export function bytesOf(content) {
  if (typeof content === "string") return Buffer.from(content);
  if (content.base64) return Buffer.from(content.base64, "base64");
  const [text, times, tail] = content.repeat;
  return Buffer.from(text.repeat(times) + tail);
}

/** A case may leave out the column and the offset. */
export function spelledAs(expected, { path, start, rule }) {
  const line = `${path}:${start.line}`;
  const places = [`${line}:${start.column}@${start.offset}`, `${line}:${start.column}`, line];
  return places.map((place) => `${place} ${rule}`).find((form) => expected.includes(form)) ?? `${places[0]} ${rule}`;
}

// .gitignore and its kin: a pattern on each line, and # comments. Git drops the spaces that end a pattern, but not a
// tab, nor a space after a backslash.

import type { Language } from "../../model/language";
import type { LiteralKind } from "../../model/literal";
import type { Outline } from "../../model/outline";
import { BACKSLASH, HASH, SPACE, TAB } from "../../text/characters";
import type { Reader } from "../../text/reader";

const TOOLS = "git npm vscode docker container eslint prettier stylelint markdownlint helm gcloud vercel rg fd";

export const ignoreFile: Language = {
  name: "Ignore file",
  editorIds: ["ignore"],
  indentation: "prescribed",
  kind: "lexed",
  // As extensions, these also match the likes of Node.gitignore and Dockerfile.dockerignore.
  extensions: TOOLS.split(" ").map((tool) => `${tool}ignore`),
  fileNames: [".ignore"],
  comment: { open: "#", atMargin: true },
  literalMarks: [],
  lex,
};

const PATTERN: LiteralKind = { name: "a pattern", blanks: "kept", tabs: "silent", endings: "same" };

function keepPatternEnd(reader: Reader, outline: Outline): void {
  let end = reader.index;
  while (reader.codeAt(end - 1) === SPACE) end--;
  let backslashes = 0;
  while (reader.codeAt(end - backslashes - 1) === BACKSLASH) backslashes++;
  if (reader.codeAt(end - 1) === TAB) outline.addLiteral(PATTERN, reader.blanksBefore(end), end);
  else if (backslashes % 2 === 1 && end < reader.index) outline.addLiteral(PATTERN, end, end + 1);
}

function lex(reader: Reader, outline: Outline): void {
  do {
    const start = reader.index;
    reader.skipToLineFeed();
    if (reader.codeAt(start) === HASH) outline.addComment(start, reader.index);
    else keepPatternEnd(reader, outline);
  } while (reader.takeEnding() !== "");
}

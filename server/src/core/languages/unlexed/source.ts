// Source code with no lexer. Nothing here is known to be a literal, so whatever could be one is in doubt.
import type { Language, NeededEnding } from "../../model/language";
import { matchesAt } from "../shared/match";
import { lexEnclosures } from "./enclosures";

const VB_NEEDS_CRLF: NeededEnding = {
  ending: "\r\n",
  otherwise: "the editors of VB6 and VBA misread a module with LF endings",
};

export const WITHOUT_LEXER = {
  kind: "source",
  // Visual Basic shares .cls with other languages, so there its header tells.
  needsEnding: { ...VB_NEEDS_CRLF, when: /^(?:VERSION \d\.\d+ CLASS|Attribute VB_)/m },
  lex: lexEnclosures,
} as const;

export const otherSource: Language = {
  ...WITHOUT_LEXER,
  name: "Source",
  // Their extension would pass them off as prose.
  fileNames: ["requirements.txt", "constraints.txt"],
  // Julia has no lexer here, but the editor's own grammar knows its strings.
  grammarScopes: ["source.julia"],
};

export const visualBasic: Language = {
  ...WITHOUT_LEXER,
  name: "VB6 or VBA",
  aliases: ["vba", "vb6"],
  extensions: ["bas", "frm", "ctl", "dsr", "dob", "pag", "vba", "vbp", "vbg"],
  needsEnding: VB_NEEDS_CRLF,
};

/** Most other commands take the rest of their line as it is. */
const PLAIN_VIM_COMMAND = /[ \t]*(?:(?:"|(?:let|set|setlocal|call|if|else\w*|end\w*|function|return)\b)[^|\n]*)?$/my;

export const vimScript: Language = {
  name: "Vim script",
  kind: "source",
  editorIds: ["vim", "viml"],
  extensions: ["vim", "vimrc", "gvimrc", "exrc", "nvimrc"],
  fileNames: ["vimrc", "_vimrc", "gvimrc", "_gvimrc"],
  comment: { open: '"' },
  needsEnding: { ending: "\n", otherwise: "Vim on Unix takes a CR for part of the command", mixMayBeMeant: true },
  lex: (reader, outline) =>
    lexEnclosures(reader, outline, (start) => !matchesAt(PLAIN_VIM_COMMAND, reader.text, start)),
};

const COMMENT_OR_NOTHING = /[ \t]*(?:#|$)/my;

/** Docker takes all that follows the `=` for the value, where other readers trim it. */
export const dotenv: Language = {
  name: "Dotenv",
  kind: "source",
  editorIds: ["dotenv"],
  extensions: ["env", "flaskenv"],
  stems: [".env"],
  comment: { open: "#", atMargin: true },
  indentation: "prescribed",
  needsEnding: { ending: "\n", otherwise: "some readers of .env take a CR for part of the value", mixMayBeMeant: true },
  lex: (reader, outline) =>
    lexEnclosures(reader, outline, (start) => !matchesAt(COMMENT_OR_NOTHING, reader.text, start)),
};

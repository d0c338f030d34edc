// Formats with no literal that spans lines. In some, a backslash escapes a blank or continues a line.

import type { Language } from "../../model/language";
import type { Outline } from "../../model/outline";
import type { Reader } from "../../text/reader";
import { keepBlanksAfterBackslash } from "../shared/backslash";
import { lexVerbatimContent } from "./verbatim";

const withBackslashes = { kind: "plain", loneCrEndsLine: true, lex: lexBackslashes } as const;

function lexBackslashes(reader: Reader, outline: Outline): void {
  while (reader.skipPast("\\")) keepBlanksAfterBackslash(reader, outline);
  outline.endsInValue = reader.text.endsWith("\\");
}

export const plainText: Language = {
  name: "Plain text",
  kind: "plain",
  extensions: ["txt", "text", "json", "rst", "log", "sum", "sln"],
  fileNames: ["readme", "license", "licence", "copying", "notice", "authors", "contributors", "changelog", "todo"],
  loneCrEndsLine: true,
  lookalikes: "",
  lex: lexVerbatimContent,
};

export const jsonWithComments: Language = {
  name: "JSON with comments",
  kind: "plain",
  extensions: ["jsonc", "code-workspace"],
  fileNames: ["hemline.json", "tsconfig.json", "jsconfig.json", "go.mod", "go.work"],
  comment: { open: "//" },
};

export const css: Language = {
  ...withBackslashes,
  name: "CSS",
  extensions: ["css", "scss", "less"],
  comment: { open: "/*", close: "*/" },
};

/** PHP lets such a value run on over the following lines. */
const OPEN_QUOTED_VALUE = /^[\w.[\]-]{1,200}[ \t]{0,40}=[ \t]{0,40}(?:"[^"\n]*|'[^'\n]*)(?![^\n])/m;

export const ini: Language = {
  ...withBackslashes,
  name: "INI",
  extensions: ["ini"],
  comment: { open: ";", atMargin: true },
  lex(reader, outline): void {
    const open = reader.text.search(OPEN_QUOTED_VALUE);
    if (open >= 0) outline.doubtFrom(open);
    lexBackslashes(reader, outline);
  },
};

export const settingsFile: Language = {
  ...withBackslashes,
  name: "Settings",
  fileNames: [".editorconfig", ".gitattributes", ".gitmodules", ".mailmap", ".npmrc", "codeowners", "setup.cfg"],
  comment: { open: "#", atMargin: true },
};

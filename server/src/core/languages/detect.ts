import type { Language } from "../model/language";
import { c } from "./lexers/c/c";
import { LANGUAGES } from "./table";
import { asTestData, isTestData } from "./test-data";
import { unknown } from "./unlexed/unknown";
import { SNAPSHOT_PATH, snapshot } from "./unlexed/verbatim";

function indexBy(key: "extensions" | "fileNames" | "stems" | "interpreters"): ReadonlyMap<string, Language> {
  return new Map(LANGUAGES.flatMap((language) => (language[key] ?? []).map((name) => [name, language] as const)));
}

const BY_EXTENSION = indexBy("extensions");
const BY_FILE_NAME = indexBy("fileNames");
const BY_STEM = indexBy("stems");
const BY_INTERPRETER = indexBy("interpreters");

/** How much of a file's start `detectLanguage` looks at. */
export const HEAD_LENGTH = 256;

/** The words of a `#!` line. Rust's `#![attribute]` is none. */
export function shebangOf(head: string): string[] | undefined {
  const line = /^(?:\xef\xbb\xbf|\ufeff)?#!(?!\s*\[)([^\r\n]*)/.exec(head.slice(0, HEAD_LENGTH));
  return line?.[1]?.trim().split(/\s+/);
}

function byInterpreter(head: string): Language | undefined {
  const program = shebangOf(head)
    ?.filter((word) => !word.startsWith("-") && !word.includes("="))
    .map((word) => word.slice(word.lastIndexOf("/") + 1))
    .find((name) => name !== "env");
  return program === undefined ? undefined : BY_INTERPRETER.get(program.replace(/[-\d.]+$/, ""));
}

/** The headers of C++'s library have no extension, but tell Emacs what they are. */
function byModeLine(head: string): Language | undefined {
  return /^\/[/*].*-\*- ?(?:mode: ?)?c(?:\+\+)?[ ;]*-\*-/i.test(head.slice(0, HEAD_LENGTH)) ? c : undefined;
}

/** The language that a path alone tells. The path uses `/`. */
export function languageByName(path: string): Language | undefined {
  const lowerCase = path.toLowerCase();
  if (SNAPSHOT_PATH.test(lowerCase)) return snapshot;
  const name = lowerCase.slice(lowerCase.lastIndexOf("/") + 1);
  const dot = name.lastIndexOf(".");
  const named = BY_FILE_NAME.get(name);
  if (named || dot < 0) return named;
  return BY_EXTENSION.get(name.slice(dot + 1)) ?? BY_STEM.get(name.slice(0, Math.max(0, name.indexOf(".", 1))));
}

/** Goes by the file's name, then its extension, then the `#!` line or mode line in `head`, the start of its text. */
export function detectLanguage(path: string, head: string, editorId?: string): Language {
  const inEditor = LANGUAGES.find(({ editorIds }) => editorId && editorIds?.includes(editorId));
  const language = languageByName(path) ?? inEditor ?? byInterpreter(head) ?? byModeLine(head) ?? unknown;
  return isTestData(path.toLowerCase()) ? asTestData(language) : language;
}

export function languageNamed(name: string): Language | undefined {
  return LANGUAGES.find(({ editorIds }) => editorIds?.includes(name));
}

export const LANGUAGE_NAMES: readonly string[] = LANGUAGES.map(({ name }) => name.toLowerCase());

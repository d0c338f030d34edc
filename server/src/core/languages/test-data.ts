// Files that a test reads. It may compare them byte for byte, whatever their kind says of their blanks.

import type { Language } from "../model/language";
import { html } from "./lexers/html";
import { xml } from "./lexers/xml";

const DATA_FOLDER =
  /(?:^|\/)_{0,2}(?:\w*test[-_]?(?:data|files)|(?:test[-_]?)?fixtures?|goldens?|snapshots|baselines|expected)_{0,2}\//;
const DATA_FOLDER_OF_TESTS = /(?:^|\/)tests?\/(?:[^/]+\/){0,2}(?:data|resources)\//;
const DATA_NAME = /(?:^|[-_./])(?:golden|expect(?:ed)?)(?:[-_.][^/]*)?$|\.(?:out|output|input|result)$/;

/** For a path in lower case, with `/`. */
export function isTestData(path: string): boolean {
  return DATA_FOLDER.test(path) || DATA_FOLDER_OF_TESTS.test(path) || DATA_NAME.test(path);
}

/** A grammar says what a program or a YAML file means anywhere. For text and markup there is only custom. */
export function asTestData(language: Language): Language {
  const restsOnCustom =
    language.kind === "plain" || language.kind === "unknown" || language === html || language === xml;
  if (!restsOnCustom) return language;
  return {
    ...language,
    name: `${language.name}, as test data`,
    lex(reader, outline): void {
      language.lex?.(reader, outline);
      // A patch or other exact data stays silent.
      if (outline.regions[0]?.literal.kind.blanks !== "silent") outline.doubtFrom(0);
    },
  };
}

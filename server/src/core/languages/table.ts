import { c } from "./c";
import { go } from "./go";
import { java } from "./java";
import { javascript, tsx, typescript } from "./javascript";
import type { Language } from "./language";
import { css, ini, jsonWithComments, plainText, settingsFile } from "./plain";
import { python, starlark } from "./python";
import { rust } from "./rust";
import { patch, snapshot } from "./verbatim";
import { zig, zon } from "./zig";

export const LANGUAGES: readonly Language[] = [
  zig,
  zon,

  // Compiled languages and JavaScript
  go,
  javascript,
  typescript,
  tsx,
  python,
  starlark,
  rust,
  java,
  c,

  // Scripting languages

  // Formats whose blanks carry meaning

  patch,
  snapshot,
  plainText,
  jsonWithComments,
  css,
  ini,
  settingsFile,
];

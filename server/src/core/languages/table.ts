import { batch } from "./batch";
import { c } from "./c";
import { csv } from "./csv";
import { go } from "./go";
import { ignoreFile } from "./ignore-file";
import { java } from "./java";
import { javascript, tsx, typescript } from "./javascript";
import type { Language } from "./language";
import { make } from "./make";
import { markdown, mdx } from "./markdown";
import { css, ini, jsonWithComments, plainText, settingsFile } from "./plain";
import { properties } from "./properties";
import { python, starlark } from "./python";
import { rust } from "./rust";
import { toml } from "./toml";
import { patch, snapshot } from "./verbatim";
import { yaml } from "./yaml";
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
  yaml,
  toml,
  markdown,
  mdx,
  csv,
  make,
  ignoreFile,
  properties,
  batch,

  patch,
  snapshot,
  plainText,
  jsonWithComments,
  css,
  ini,
  settingsFile,
];

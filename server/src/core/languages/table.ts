import { batch } from "./batch";
import { c } from "./c";
import { csv } from "./csv";
import { go } from "./go";
import { html } from "./html";
import { ignoreFile } from "./ignore-file";
import { java } from "./java";
import { javascript, tsx, typescript } from "./javascript";
import type { Language } from "./language";
import { lua } from "./lua";
import { make } from "./make";
import { markdown, mdx } from "./markdown";
import { php } from "./php";
import { css, ini, jsonWithComments, plainText, settingsFile } from "./plain";
import { properties } from "./properties";
import { python, starlark } from "./python";
import { ruby } from "./ruby";
import { rust } from "./rust";
import { bash, shell, zsh } from "./shell";
import { toml } from "./toml";
import { template, unknown, vimScript } from "./unknown";
import { exactData, patch, snapshot } from "./verbatim";
import { xml } from "./xml";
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
  shell,
  bash,
  zsh,
  ruby,
  php,
  lua,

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
  html,
  xml,

  patch,
  snapshot,
  exactData,
  plainText,
  jsonWithComments,
  css,
  ini,
  settingsFile,
  vimScript,
  template,
  unknown,
];

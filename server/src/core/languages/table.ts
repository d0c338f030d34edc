import type { Language } from "../model/language";
import { batch } from "./lexers/batch";
import { c } from "./lexers/c/c";
import { csv } from "./lexers/csv";
import { html } from "./lexers/html";
import { ignoreFile } from "./lexers/ignore-file";
import { java } from "./lexers/java/java";
import { javascript, tsx, typescript } from "./lexers/javascript/javascript";
import { make } from "./lexers/make";
import { markdown, mdx } from "./lexers/markdown/markdown";
import { php } from "./lexers/php/php";
import { properties } from "./lexers/properties";
import { python, starlark } from "./lexers/python/python";
import { ruby } from "./lexers/ruby/ruby";
import { bash, shell, zsh } from "./lexers/shell/shell";
import { xml } from "./lexers/xml";
import { yaml } from "./lexers/yaml/yaml";
import { zig, zon } from "./lexers/zig/zig";
import { go } from "./tables/go";
import { lua } from "./tables/lua";
import { rust } from "./tables/rust";
import { toml } from "./tables/toml";
import { css, ini, jsonWithComments, plainText, settingsFile } from "./unlexed/plain";
import { template, unknown, vimScript } from "./unlexed/unknown";
import { exactData, patch, snapshot } from "./unlexed/verbatim";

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

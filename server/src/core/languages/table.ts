import type { Language } from "../model/language";
import { batch } from "./lexers/batch";
import { c } from "./lexers/c/c";
import { csv } from "./lexers/csv";
import { dockerfile } from "./lexers/dockerfile";
import { html } from "./lexers/html";
import { ignoreFile } from "./lexers/ignore-file";
import { java } from "./lexers/java/java";
import { javascript, tsx, typescript } from "./lexers/javascript/javascript";
import { json, jsonWithComments } from "./lexers/json";
import { make } from "./lexers/make";
import { markdown, mdx } from "./lexers/markdown/markdown";
import { perl } from "./lexers/perl/perl";
import { php } from "./lexers/php/php";
import { properties } from "./lexers/properties";
import { python, starlark } from "./lexers/python/python";
import { ruby } from "./lexers/ruby/ruby";
import { bash, shell, zsh } from "./lexers/shell/shell";
import { sql } from "./lexers/sql/sql";
import { xml } from "./lexers/xml";
import { yaml } from "./lexers/yaml/yaml";
import { zig, zon } from "./lexers/zig/zig";
import { cmake } from "./tables/cmake";
import { csharp } from "./tables/csharp";
import { dart } from "./tables/dart";
import { elixir } from "./tables/elixir";
import { go } from "./tables/go";
import { groovy } from "./tables/groovy";
import { hcl } from "./tables/hcl";
import { kotlin } from "./tables/kotlin";
import { lua } from "./tables/lua";
import { nix } from "./tables/nix";
import { powershell } from "./tables/powershell";
import { r } from "./tables/r";
import { rust } from "./tables/rust";
import { scala } from "./tables/scala";
import { swift } from "./tables/swift";
import { toml } from "./tables/toml";
import { css, goModule, ini, prose, settingsFile } from "./unlexed/plain";
import { dotenv, otherSource, vimScript, visualBasic } from "./unlexed/source";
import { template, unknown } from "./unlexed/unknown";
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
  csharp,
  kotlin,
  groovy,
  swift,
  dart,
  scala,
  elixir,

  // Scripting languages
  shell,
  bash,
  zsh,
  ruby,
  php,
  lua,
  powershell,
  perl,
  r,

  // Queries, builds and infrastructure
  sql,
  dockerfile,
  hcl,
  cmake,
  nix,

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
  json,
  jsonWithComments,

  // With no lexer
  patch,
  snapshot,
  exactData,
  prose,
  goModule,
  css,
  ini,
  settingsFile,
  vimScript,
  dotenv,
  visualBasic,
  otherSource,
  template,
  unknown,
];

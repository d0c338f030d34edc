import type { Language } from "./language";

/** Formats with no literal that spans lines, so they need no lexer. */
export const plainText: Language = {
  name: "Plain text",
  kind: "plain",
  extensions: ["txt", "text", "json", "rst", "log", "sum", "sln"],
  fileNames: ["readme", "license", "licence", "copying", "notice", "authors", "contributors", "changelog", "todo"],
};

export const jsonWithComments: Language = {
  name: "JSON with comments",
  kind: "plain",
  extensions: ["jsonc", "code-workspace"],
  fileNames: ["hemline.json", "tsconfig.json", "jsconfig.json", "go.mod", "go.work"],
  comment: { open: "//" },
};

export const css: Language = {
  name: "CSS",
  kind: "plain",
  extensions: ["css", "scss", "less"],
  comment: { open: "/*", close: "*/" },
};

export const ini: Language = {
  name: "INI",
  kind: "plain",
  extensions: ["ini"],
  comment: { open: ";" },
};

export const settingsFile: Language = {
  name: "Settings",
  kind: "plain",
  extensions: ["cfg"],
  fileNames: [".editorconfig", ".gitattributes", ".gitmodules", ".mailmap", ".npmrc", "codeowners"],
  comment: { open: "#" },
};

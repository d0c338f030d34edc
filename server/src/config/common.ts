// Files that the same lines of the settings match share what is worked out from those lines. Working it out for each
// file would add a quarter to a run under `strict`, or with an .editorconfig.
import type { CommonPolicy } from "../core/model/policy";
import { onceForEach } from "../core/text/once";
import { relativePath } from "../files/paths";
import { nameOf } from "../files/patterns";
import type { Attributes } from "./attributes";
import type { Properties } from "./editorconfig";
import type { Layers } from "./layers";

/** Each part is filled in when the first such file needs it. */
export interface Common {
  attributes?: Attributes;
  properties?: Properties;
  policy?: CommonPolicy;
}

/** The numbers of the attribute lines, the .editorconfig sections and the overrides that match the path. */
function matchesOf({ attributeFiles, editorConfigs, usableProject }: Layers, path: string): string {
  let matches = "";
  let number = 0;
  function note(isMatch: boolean): void {
    if (isMatch) matches += `${number} `;
    number++;
  }
  for (const { prefix, lines } of attributeFiles) {
    const relative = relativePath(prefix, path);
    const name = nameOf(relative);
    for (const { pattern } of lines) note(pattern.matches(relative, name, false));
  }
  for (const { prefix, sections } of editorConfigs) {
    const relative = relativePath(prefix, path);
    for (const section of sections) note(section.matches(relative));
  }
  if (usableProject) {
    const relative = relativePath(usableProject.prefix, path);
    for (const { files } of usableProject.overrides) note(files.covers(relative));
  }
  return matches;
}

const KNOWN = new WeakMap<Layers, (matches: string) => Common>();

/** `path` is a real one. */
export function commonOf(layers: Layers, path: string): Common {
  let byMatches = KNOWN.get(layers);
  if (!byMatches) {
    byMatches = onceForEach((): Common => ({}));
    KNOWN.set(layers, byMatches);
  }
  return byMatches(layers.hasPatterns ? matchesOf(layers, path) : "");
}

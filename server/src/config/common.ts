// Files that the same lines of the settings match share what is worked out from those lines. Working it out for each
// file would add a fifth to a run under `strict`.
import type { CommonPolicy } from "../core/model/policy";
import { relativePath } from "../files/paths";
import { nameOf } from "../files/patterns";
import type { AttributeFile, Attributes } from "./attributes";
import type { EditorConfigFile, Properties } from "./editorconfig";
import type { ProjectFile } from "./project-file";

/** Each part is filled in when the first such file needs it. */
export interface Common {
  attributes?: Attributes;
  properties?: Properties;
  policy?: CommonPolicy;
}

/** For the files under one set of settings files. */
export class Commons {
  private readonly byMatches = new Map<string, Common>();
  private readonly ofEveryFile: Common = {};
  private readonly hasPatterns: boolean;

  constructor(
    private readonly attributeFiles: readonly AttributeFile[],
    private readonly editorConfigs: readonly EditorConfigFile[],
    private readonly project: ProjectFile | undefined,
  ) {
    this.hasPatterns = attributeFiles.length + editorConfigs.length + (project?.overrides.length ?? 0) > 0;
  }

  /** `path` is a real one. */
  of(path: string): Common {
    if (!this.hasPatterns) return this.ofEveryFile;
    const matches = this.matchesOf(path);
    const common = this.byMatches.get(matches) ?? {};
    this.byMatches.set(matches, common);
    return common;
  }

  /** The numbers of the attribute lines, the .editorconfig sections and the overrides that match the path. */
  private matchesOf(path: string): string {
    const { attributeFiles, editorConfigs, project } = this;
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
    if (project) for (const { files } of project.overrides) note(files.covers(relativePath(project.prefix, path)));
    return matches;
  }
}

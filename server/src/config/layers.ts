import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Kept } from "../core/model/kept";
import { prefixOf, systemPath } from "../files/paths";
import { type AttributeFile, assignsAnywhere, readAttributeFile } from "./attributes";
import { type EditorConfigFile, readEditorConfig } from "./editorconfig";
import { ConfigError, PROJECT_FILE_NAME, type ProjectFile, readProjectFile } from "./project-file";
import { Repository } from "./repository";

export const SKIPPING_ATTRIBUTES = [
  ["binary", "binary"],
  ["linguist-generated", "generated"],
  ["linguist-vendored", "vendored"],
] as const;

/** What the command line sets for one run. It beats every settings file. */
export interface RunSettings {
  readonly strict?: boolean;
}

interface Files {
  readonly run: RunSettings;
  readonly repository?: Repository;
  /** A fault is kept, not thrown: it matters only if no nearer hemline.json takes over. */
  readonly project?: ProjectFile | ConfigError;
  readonly editorConfigs: readonly EditorConfigFile[];
  /** From the weakest to the strongest. */
  readonly attributeFiles: readonly AttributeFile[];
  /** The repository's `info/attributes`, which beats them all. */
  readonly localAttributes: readonly AttributeFile[];
  /** Set in and below a folder whose files a package manager verifies. */
  readonly checksum?: Kept;
}

/** The file that marks such a folder, and the name that the folder must have, if any. */
const CHECKSUM_FILES = [
  { name: ".cargo-checksum.json", why: "Cargo verifies the checksum of each vendored file" },
  { name: "modules.txt", folder: "vendor", why: "Go compares vendor/ with the modules that it came from" },
];

function checksumIn(folder: string, mayHold: (name: string) => boolean): Kept | undefined {
  const found = CHECKSUM_FILES.find(
    (each) =>
      mayHold(each.name) &&
      (each.folder === undefined || each.folder === basename(folder)) &&
      existsSync(systemPath(join(folder, each.name))),
  );
  return found && { reason: "checksummed", why: found.why };
}

/** The settings files in force in a folder. A folder with none of its own shares its parent's Layers. */
export class Layers {
  readonly attributeFiles: readonly AttributeFile[];
  /** If not, every file here has the default Policy, but for what Git's own settings say of CRLF. */
  readonly hasSettings: boolean;
  /** If not, no file here needs its attributes looked up before it is read. */
  readonly maySkip: boolean;

  /** The layers above the root of the file system. */
  static outermost(run: RunSettings): Layers {
    return new Layers({ run, editorConfigs: [], attributeFiles: [], localAttributes: [] });
  }

  private constructor(private readonly files: Files) {
    const { project, editorConfigs } = files;
    this.attributeFiles = [...files.attributeFiles, ...files.localAttributes];
    this.hasSettings =
      files.run.strict === true || project !== undefined || editorConfigs.length > 0 || this.attributeFiles.length > 0;
    this.maySkip = assignsAnywhere(this.attributeFiles, (name) => SKIPPING_ATTRIBUTES.some(([each]) => each === name));
  }

  get run(): RunSettings {
    return this.files.run;
  }

  get repository(): Repository | undefined {
    return this.files.repository;
  }

  get checksum(): Kept | undefined {
    return this.files.checksum;
  }

  /**
   * The prefix of the folder at which a project starts. A folder above it says nothing of a file's kind, even one
   * named `fixtures`. It never depends on the current folder, so a file gets one verdict wherever the command is run.
   */
  get topPrefix(): string | undefined {
    const { repository, project, editorConfigs } = this.files;
    if (repository) return repository.prefix;
    if (project) return prefixOf(dirname(project.path));
    return editorConfigs[0]?.isRoot ? editorConfigs[0].prefix : undefined;
  }

  get editorConfigs(): readonly EditorConfigFile[] {
    return this.files.editorConfigs;
  }

  /** Throws the ConfigError of a faulty one. */
  get project(): ProjectFile | undefined {
    const { project } = this.files;
    if (project instanceof ConfigError) throw project;
    return project;
  }

  /** The layers of a subfolder. `mayHold` spares the look-up of names that a listing shows are not there. */
  enter(folder: string, mayHold: (name: string) => boolean): Layers {
    let { files } = this;
    const repository = mayHold(".git") ? Repository.at(folder) : undefined;
    const ignoresCase = (): boolean => files.repository?.ignoresCase ?? false;
    const attributesIn = (path: string): AttributeFile[] => readAttributeFile(path, prefixOf(folder), ignoresCase);
    if (repository) {
      files = { ...files, repository };
      files = {
        ...files,
        attributeFiles: attributesIn(repository.userFile("attributesfile", "attributes")),
        localAttributes: attributesIn(join(repository.gitFolder, "info", "attributes")),
      };
    }
    const attributeFiles = mayHold(".gitattributes") ? attributesIn(join(folder, ".gitattributes")) : [];
    if (attributeFiles.length > 0) files = { ...files, attributeFiles: [...files.attributeFiles, ...attributeFiles] };
    const editorConfig = mayHold(".editorconfig") ? readEditorConfig(folder) : undefined;
    if (editorConfig)
      files = { ...files, editorConfigs: [...(editorConfig.isRoot ? [] : files.editorConfigs), editorConfig] };
    const project = mayHold(PROJECT_FILE_NAME) ? projectIn(folder) : undefined;
    if (project) files = { ...files, project };
    const checksum = checksumIn(folder, mayHold);
    if (checksum) files = { ...files, checksum };
    return files === this.files ? this : new Layers(files);
  }
}

function projectIn(folder: string): ProjectFile | ConfigError | undefined {
  try {
    return readProjectFile(join(folder, PROJECT_FILE_NAME));
  } catch (error) {
    if (error instanceof ConfigError) return error;
    throw error;
  }
}

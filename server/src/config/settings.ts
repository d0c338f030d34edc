import { dirname } from "node:path";
import { prefixOf } from "../files/paths";
import { FileSettings } from "./file-settings";
import { Layers, type RunSettings } from "./layers";

/** Reads each settings file once. Make a new one to see a change. All paths are absolute. */
export class Settings {
  readonly basePrefix: string;
  private readonly folders = new Map<string, Layers>();

  /** `base` is the current folder or the workspace folder. Messages name settings files relative to it. */
  constructor(
    readonly base: string,
    private readonly run: RunSettings = {},
  ) {
    this.basePrefix = prefixOf(base);
  }

  forFolder(folder: string): Layers {
    let layers = this.folders.get(folder);
    if (!layers) {
      const parent = dirname(folder);
      layers = (parent === folder ? Layers.outermost(this.run) : this.forFolder(parent)).enter(folder, () => true);
      this.folders.set(folder, layers);
    }
    return layers;
  }

  /** Throws a ConfigError if the file's hemline.json is faulty. */
  forFile(path: string): FileSettings {
    const layers = this.forFolder(dirname(path));
    void layers.project;
    return new FileSettings(path, layers, this.basePrefix);
  }
}

import type { Asset } from "../asset";
import type { Chunks } from "../bytes";
import type { Pace } from "../pace";

/**
 * The number in every output's marker. Later releases go by it to recognise what earlier ones wrote, so raise it when
 * an earlier release could no longer replace an output cleanly.
 */
export const FORMAT = 1;

/** For each embedded path, its SHA-256. */
export type Listing = Map<string, string>;

/** How to read back a kind of file that Hemline wrote. */
export interface Storage {
  /** The format number in the marker, given the file's first bytes, or nothing if there is no marker. */
  formatOf(head: Buffer): number | undefined;
  /** The file's bytes as Hemline wrote them, whatever a checkout did to them. */
  read(path: string): Chunks;
  /** As much as can be made out, if the file is damaged. */
  listing(path: string, pace: Pace): Promise<Listing>;
}

export interface OutputFile {
  readonly path: string;
  readonly storage: Storage;
  render(assets: readonly Asset[]): Chunks;
}

/** The files that a target writes for one `--out`. */
export interface Layout {
  /** The file that lists the assets. It is written last, so the output changes in one step. */
  readonly main: OutputFile;
  readonly companions: readonly OutputFile[];
  /** The folder for a copy of each asset, if the target needs one. */
  readonly copies?: string;
}

export interface Target {
  readonly name: string;
  /** The extensions of `--out` that choose this target. */
  readonly extensions: readonly string[];
  readonly outIsFolder?: boolean;
  layout(out: string): Layout;
}

import type { Reporter, Write } from "./reporter";
import type { Paint } from "./terminal";

type MakeReporter = (write: Write, paint: Paint) => Reporter;

/** Loaded on demand: the formats with fingerprints need node:crypto, which is slow to start. */
export const FORMATS = {
  text: async (): Promise<MakeReporter> => (await import("./text")).textReporter,
  json: async (): Promise<MakeReporter> => (await import("./json")).jsonReporter,
  sarif: async (): Promise<MakeReporter> => (await import("./sarif")).sarifReporter,
  github: async (): Promise<MakeReporter> => (await import("./github")).githubReporter,
  gitlab: async (): Promise<MakeReporter> => (await import("./gitlab")).gitlabReporter,
} as const;

export type Format = keyof typeof FORMATS;
export const FORMAT_NAMES = Object.keys(FORMATS) as Format[];

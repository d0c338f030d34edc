// A scratch folder beside the output, where new files are written in full before any takes its place.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { codeOf } from "../files/errors";
import type { Job } from "./job";

export const STAGING_NAME = /^\.hemline-staging-(\d+)-[a-zA-Z0-9]{6}$/;
export const STAGING_GLOB = ".hemline-staging-*";

function isRunning(processId: number): boolean {
  try {
    return process.kill(processId, 0);
  } catch (error) {
    return codeOf(error) !== "ESRCH";
  }
}

export function removeStaging(staging: string): void {
  rmSync(staging, { recursive: true, force: true });
}

/** Clears away what killed runs left beside the job's output. */
export function clearAbandonedStaging({ layout }: Job): void {
  const parent = dirname(layout.main.path);
  try {
    for (const name of readdirSync(parent)) {
      const owner = STAGING_NAME.exec(name)?.[1];
      if (owner !== undefined && !isRunning(Number(owner))) removeStaging(join(parent, name));
    }
  } catch {
    // The parent may not exist yet, or may be read-only. Tidying is no reason to fail a run.
  }
}

export function createStaging({ layout }: Job): string {
  return mkdtempSync(join(dirname(layout.main.path), `.hemline-staging-${process.pid}-`));
}

// A scratch folder beside the output, where new files are written in full before any takes its place.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { codeOf } from "../files/errors";

export const STAGING_NAME = /^\.hemline-staging-(\d+)-[a-zA-Z0-9]{6}$/;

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

/** Also clears away what killed runs left in `parent`. */
export function createStaging(parent: string): string {
  for (const name of readdirSync(parent)) {
    const owner = STAGING_NAME.exec(name)?.[1];
    if (owner !== undefined && !isRunning(Number(owner))) removeStaging(join(parent, name));
  }
  return mkdtempSync(join(parent, `.hemline-staging-${process.pid}-`));
}

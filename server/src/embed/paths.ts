import { realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { withSlashes } from "../files/paths";

/** Whether `path` is `folder` or lies below it. Both are absolute. */
export function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== ".." && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** Where a path leads once links are followed, even if its last parts do not exist yet. */
export function realLocation(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    const parent = dirname(path);
    return parent === path ? path : join(realLocation(parent), basename(path));
  }
}

/** A path as messages and hemline.json spell it: with `/`, and relative if it lies within `base`. */
export function shownFrom(base: string, path: string): string {
  return withSlashes(isWithin(base, path) ? relative(base, path) || "." : path);
}

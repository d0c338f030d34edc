import { resolve, sep } from "node:path";
import { Settings } from "../config/settings";
import { prefixOf, relativePath } from "../files/paths";
import { Changes } from "../workspace/changes";
import { StoredFile } from "../workspace/stored-file";
import { type Entry, walkByFolder } from "../workspace/walk";
import { checkFiles } from "./check-files";
import { CHECK_HELP, type CheckOptions, parseCheckOptions } from "./check-options";
import { CheckRun } from "./check-run";
import { OutputError, print, stdout } from "./output";
import { Progress } from "./progress";
import { readStandardInput } from "./stdin";
import { MANY_FILES, tuneForManyFiles } from "./tuning";

function compare(a: string, b: string): number {
  return a < b ? -1 : a === b ? 0 : 1;
}

/** Orders entries by their paths as they are shown. Below the base folder, whole paths have the same order. */
function asShown(paths: readonly string[], { base, basePrefix }: Settings): (a: Entry, b: Entry) => number {
  if (sep === "/" && paths.every((path) => prefixOf(resolve(base, path)).startsWith(basePrefix))) {
    return (a, b) => compare(a.path, b.path);
  }
  return (a, b) => compare(relativePath(basePrefix, a.path), relativePath(basePrefix, b.path));
}

/** Everything is listed before anything is read, so that a faulty hemline.json stops the run with nothing written. */
function listEntries({ paths }: CheckOptions, settings: Settings, progress: Progress): Entry[] {
  const folders: Entry[][] = [];
  let count = 0;
  for (const found of walkByFolder(paths, settings)) {
    if (count < MANY_FILES && count + found.length >= MANY_FILES) tuneForManyFiles();
    folders.push(found);
    count += found.length;
    progress.update(count);
  }
  const entries = folders.flat().sort(asShown(paths, settings));
  return paths.length === 1 ? entries : entries.filter((entry, index) => entry.path !== entries[index - 1]?.path);
}

function keepChanged(
  entries: readonly Entry[],
  changes: Changes,
  { paths }: CheckOptions,
  settings: Settings,
): Entry[] {
  // A wrong REF must be heard of even where there is no file to check.
  for (const path of paths) changes.inRepository(settings.forFolder(resolve(settings.base, path)).repository);
  return entries.filter((entry) => {
    if (entry.kind === "failed") return true;
    const layers = entry.kind === "file" ? entry.layers : settings.forFolder(resolve(entry.path, ".."));
    return changes.linesOf(entry.path, layers.repository) !== undefined;
  });
}

/** Reads and lists what the run needs, and returns the work that is left. */
function preparePaths(options: CheckOptions, settings: Settings, progress: Progress): (run: CheckRun) => void {
  const changes = options.changedSince === undefined ? undefined : new Changes(options.changedSince);
  const all = listEntries(options, settings, progress);
  const entries = changes ? keepChanged(all, changes, options, settings) : all;
  return (run) => checkFiles(run, entries, settings.basePrefix, progress, changes);
}

function prepareStandardInput(name: string, options: CheckOptions, settings: Settings): (run: CheckRun) => void {
  const path = resolve(settings.base, name);
  const fileSettings = settings.forFile(path);
  let bytes = readStandardInput();
  return (run) => {
    const file = fileSettings.skipReason ?? StoredFile.from(bytes, fileSettings) ?? "binary";
    if (typeof file === "string") run.skip(path, file);
    else {
      run.take(file, (text) => {
        bytes = file.bytesOf(text);
        return undefined;
      });
    }
    if (options.action === "fix") stdout.write(bytes);
  };
}

export function runCheck(args: string[]): number {
  const options = parseCheckOptions(args);
  if (!options) {
    print(CHECK_HELP);
    return 0;
  }
  const settings = new Settings(process.cwd(), options.settings);
  const progress = new Progress();
  let checkRun: CheckRun | undefined;
  try {
    const { stdinName } = options;
    const work =
      stdinName === undefined
        ? preparePaths(options, settings, progress)
        : prepareStandardInput(stdinName, options, settings);
    checkRun = new CheckRun(options, settings, progress);
    work(checkRun);
    checkRun.finish();
  } catch (error) {
    if (!(error instanceof OutputError && error.isClosedPipe)) throw error;
  } finally {
    progress.clear();
  }
  return checkRun?.exitCode ?? 0;
}

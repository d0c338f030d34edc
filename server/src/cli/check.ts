import { resolve } from "node:path";
import { Settings } from "../config/settings";
import { Changes } from "../workspace/changes";
import { listEntries } from "../workspace/listing";
import { StoredFile } from "../workspace/stored-file";
import { checkFiles } from "./check-files";
import { CHECK_HELP, type CheckOptions, parseCheckOptions } from "./check-options";
import { CheckRun } from "./check-run";
import { Messages } from "./messages";
import { print, stdout } from "./output";
import { Progress } from "./progress";
import { mendUntilSettled } from "./settle";
import { readStandardInput } from "./stdin";
import { MANY_FILES, tuneForManyFiles } from "./tuning";

/** Reads and lists what the run needs, and returns the work that is left. */
function preparePaths(options: CheckOptions, settings: Settings, progress: Progress): (run: CheckRun) => void {
  const { paths, changedSince, action } = options;
  const all = listEntries(paths, settings, (count, added) => {
    if (count >= MANY_FILES && count - added < MANY_FILES) tuneForManyFiles();
    progress.update(count);
  });
  const changes = changedSince === undefined ? undefined : new Changes(changedSince, paths, settings);
  const entries = changes ? all.filter((entry) => changes.touch(entry)) : all;
  return (run) => {
    if (changes && action === "fix") mendUntilSettled(run, entries, settings.basePrefix, changes);
    checkFiles(run, entries, settings.basePrefix, progress, changes);
  };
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
  const progress = new Progress();
  const messages = new Messages(progress);
  const settings = new Settings(process.cwd(), options.settings, messages);
  try {
    const { stdinName } = options;
    const work =
      stdinName === undefined
        ? preparePaths(options, settings, progress)
        : prepareStandardInput(stdinName, options, settings);
    const checkRun = new CheckRun(options, settings, progress, messages);
    work(checkRun);
    checkRun.finish();
    return checkRun.exitCode;
  } finally {
    progress.clear();
  }
}

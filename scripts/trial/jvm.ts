// Builds and starts the helper programs that are written in Java, for languages whose compilers are Java libraries.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { delimiter, join } from "node:path";
import { requireTool, TOOLS_FOLDER } from "../tools";
import { askProgram, outputOf, type Reading, type ScratchFile } from "./reader";

/** The runs are too short for the optimising compiler or a parallel collector to pay. Syntax trees can be deep. */
const OPTIONS = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xss64m"];

/** A trial starts its helper many times, so the classes are kept, under a hash of what they were built from. */
function classesOf(helper: string, libraries: string): string {
  const sources = [helper, "Answer"].map((name) => join(__dirname, "readers", `${name}.java`));
  const hash = createHash("sha256").update(libraries);
  for (const source of sources) hash.update(readFileSync(source));
  const folder = join(TOOLS_FOLDER, "readers", `${helper}-${hash.digest("hex").slice(0, 16)}`);
  if (existsSync(folder)) return folder;
  mkdirSync(join(TOOLS_FOLDER, "readers"), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  try {
    const javac = [...OPTIONS, "-m", "jdk.compiler/com.sun.tools.javac.Main"];
    outputOf(requireTool("java"), [...javac, "-proc:none", "-cp", libraries, "-d", draft, ...sources]);
    if (!existsSync(folder)) renameSync(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return folder;
}

/** `askProgram` for the class `helper`, which lies among the readers and needs these jars. */
export function askJava(helper: string, jars: readonly string[], files: readonly ScratchFile[]): (Reading | null)[] {
  const libraries = jars.join(delimiter);
  const classPath = classesOf(helper, libraries) + delimiter + libraries;
  return askProgram(requireTool("java"), [...OPTIONS, "-cp", classPath, helper], files);
}

export function jarsIn(folder: string, names: RegExp): string[] {
  return readdirSync(folder)
    .filter((name) => names.test(name))
    .map((name) => join(folder, name));
}

import { version } from "../../../package.json";
import { ConfigError } from "../config/project-file";
import { didYouMean } from "../config/spelling";
import { causeOf, HemlineError } from "../files/errors";
import { prefixOf, relativePath } from "../files/paths";
import { printable } from "../report/terminal";
import { OutputError, print, printError } from "./output";

interface Command {
  run(args: string[]): number | Promise<number>;
}

const COMMANDS: ReadonlyMap<string, () => Promise<Command>> = new Map([
  ["check", (): Promise<Command> => import("./check")],
  ["explain", (): Promise<Command> => import("./explain")],
  ["embed", (): Promise<Command> => import("./embed")],
]);

const HELP = `Hemline finds and mends mixed line endings, tabs in multiline literals and trailing whitespace.

Usage:
  hemline check [PATH...] [--fix]   check files and folders, and mend what is safe to mend
  hemline explain FILE|RULE         show a file's settings and where each came from, or a rule's help
  hemline embed [DIR --out FILE]    embed a folder into a Zig, TypeScript or C program, or a tar archive
  hemline server --stdio            run the language server, for any editor
  hemline --version

"hemline COMMAND --help" lists a command's options.`;

async function dispatch([name, ...args]: string[]): Promise<number> {
  if (name === undefined) {
    printError(HELP);
    return 2;
  }
  if (name === "help" && args[0] !== undefined && COMMANDS.has(args[0])) return dispatch([args[0], "--help"]);
  if (["--help", "-h", "help"].includes(name)) print(HELP);
  else if (["--version", "-V", "-v"].includes(name)) print(`hemline ${version}`);
  else if (name === "server" && args.some((arg) => arg === "--help" || arg === "-h"))
    print("Usage: hemline server --stdio");
  else if (name === "server") throw new HemlineError('Start the language server with "hemline server --stdio".');
  else {
    const load = COMMANDS.get(name);
    if (load) return (await load()).run(args);
    const hint = didYouMean(name, [...COMMANDS.keys(), "server", "--help", "--version"]);
    throw new HemlineError(
      `Unknown ${name.startsWith("-") ? "option" : "command"} "${name}". ${hint} See "hemline --help".`,
    );
  }
  return 0;
}

function messagesOf(error: unknown): string[] {
  if (!(error instanceof ConfigError)) return [causeOf(error)];
  const path = relativePath(prefixOf(process.cwd()), error.path);
  return error.problems.map(({ line, column, message }) => `${path}:${line}:${column}: ${message}`);
}

/** Runs a headless command and returns its exit code. It never throws. */
export async function runCommand(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    if (error instanceof OutputError && error.isClosedPipe) return 0;
    try {
      for (const message of messagesOf(error)) printError(`hemline: ${printable(message)}`);
    } catch {
      // Standard error is gone too, so the exit code is all that is left to say it.
    }
    return 2;
  }
}

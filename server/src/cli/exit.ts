import { ConfigError } from "../config/project-file";
import { causeOf } from "../files/errors";
import { prefixOf, relativePath } from "../files/paths";
import { printable } from "../report/terminal";
import { printError } from "./output";

function messagesOf(error: unknown): string[] {
  if (!(error instanceof ConfigError)) return [causeOf(error)];
  const path = relativePath(prefixOf(process.cwd()), error.path);
  return error.problems.map(({ line, column, message }) => `${path}:${line}:${column}: ${message}`);
}

/** Runs a headless command and sets the exit code. A failure becomes a message, never a stack trace. */
export async function exitWith(command: () => number | Promise<number>): Promise<void> {
  try {
    process.exitCode = await command();
  } catch (error) {
    process.exitCode = 2;
    try {
      for (const message of messagesOf(error)) printError(`hemline: ${printable(message)}`);
    } catch {
      // Standard error cannot be written either, so the exit code is all that is left to say it.
    }
  }
}

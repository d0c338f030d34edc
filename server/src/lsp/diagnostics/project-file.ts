import { basename } from "node:path";
import { type Diagnostic, DiagnosticSeverity } from "vscode-languageserver";
import { ConfigError, PROJECT_FILE_NAME, parseProjectFile } from "../../config/project-file";
import { Reader } from "../../core/text/reader";
import { SOURCE } from "../../protocol/checks";
import { Positions } from "../documents/positions";
import { embedDiagnostics } from "../embed/diagnostics";
import type { Session } from "../session";

export function isProjectFile(path: string): boolean {
  return basename(path) === PROJECT_FILE_NAME;
}

/** The faults of a hemline.json, open or not, or else its outputs that are out of date. */
export function projectFileDiagnostics(session: Session, path: string, text: string): Diagnostic[] {
  try {
    return embedDiagnostics(session, parseProjectFile(path, text), text);
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    const positions = new Positions(new Reader({ text, unit: "utf-16" }), session.editor);
    return error.problems.map(({ message, offset, length }) => ({
      range: positions.rangeOf({ start: offset, end: offset + length }),
      severity: DiagnosticSeverity.Error,
      source: SOURCE,
      message,
    }));
  }
}

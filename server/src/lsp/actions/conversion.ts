// Giving a whole file one kind of line ending.
import { basename } from "node:path";
import { CheckedFile } from "../../core/rules/checked-file";
import { conversionEdits, wholeText } from "../../core/rules/endings";
import { applyEdits, type Edit } from "../../core/text/edits";
import { HemlineError } from "../../files/errors";
import type { ConvertParams, TargetEnding } from "../../protocol/checks";
import { TARGET_ENDINGS } from "../diagnostics/endings";
import { pathOf } from "../documents/folders";
import type { Session } from "../session";
import { mendOnDisk } from "../mend/on-disk";

export function editsToConvert(checked: CheckedFile, ending: TargetEnding): Edit[] {
  return conversionEdits(checked, wholeText(checked), TARGET_ENDINGS[ending]);
}

export function convertOnDisk(session: Session, uri: string, ending: TargetEnding): void {
  mendOnDisk(session, uri, (document) =>
    applyEdits(document.source.text, editsToConvert(new CheckedFile(document), ending)),
  );
}

function nameOf(uri: string): string {
  return basename(pathOf(uri) ?? uri);
}

export function convert(session: Session, { uri, ending, isDirty }: ConvertParams): "save" | "written" {
  const view = session.requireView(uri);
  const loss = view.saveLoss;
  if (isDirty && loss) {
    throw new HemlineError(
      `${nameOf(uri)} was not converted: it has unsaved changes, and saving would ${loss}. ` +
        "Undo or revert them, and Hemline will convert the file on disk.",
    );
  }
  // Other encodings need not survive a round trip: VS Code adds a BOM to UTF-16, for one.
  if (isDirty || !view.disk || (!loss && view.matchesDisk && view.disk.encoding === "utf-8")) return "save";
  convertOnDisk(session, uri, ending);
  return "written";
}

export function confirmEnding(session: Session, uri: string, ending: TargetEnding): void {
  session.diskChanged([session.openFiles.get(uri)?.path ?? ""]);
  const checked = session.requireView(uri).disk?.inspection.checked;
  if (!checked || editsToConvert(checked, ending).length > 0) {
    throw new HemlineError(`${nameOf(uri)} was not converted to ${ending}, because the editor did not save it.`);
  }
}

import { basename } from "node:path";
import type { Document } from "../../core/model/document";
import { causeOf, HemlineError } from "../../files/errors";
import { readStored } from "../../workspace/stored-file";
import { pathOf } from "../documents/folders";
import { behindLink } from "../documents/open-file";
import type { Session } from "../session";

/** Rewrites the stored file in its own encoding, for a fix that the editor could not save without loss. */
export function mendOnDisk(session: Session, uri: string, mend: (document: Document) => string): void {
  const named = pathOf(uri);
  if (named === undefined) throw new HemlineError("This buffer has no file on disk.");
  const path = behindLink(named);
  try {
    const stored = readStored(path, session.folders.settingsFor(path));
    if (typeof stored === "string") throw new Error(`Hemline passes over it (${stored})`);
    const text = mend(stored.document);
    const notice = text === stored.document.source.text ? undefined : stored.save(text);
    if (notice) session.tell("warning", `${basename(path)}: ${notice}.`);
  } catch (error) {
    throw new HemlineError(`Could not fix ${basename(path)}: ${causeOf(error)}.`);
  }
  session.diskChanged([path]);
}

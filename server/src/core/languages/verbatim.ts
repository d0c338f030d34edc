import type { Language } from "./language";

/** A blank or a CR in a patch is context that must match the patched file. */
export const patch: Language = {
  name: "Patch",
  kind: "verbatim",
  extensions: ["patch", "diff", "rej", "debdiff"],
};

/** Test runners compare these byte for byte. */
export const snapshot: Language = {
  name: "Snapshot",
  kind: "verbatim",
  extensions: ["snap", "snapshot", "ambr", "golden", "expected", "stdout", "stderr"],
};

/** Snapshots that are known by their folder or by an inner extension, as in `page.golden.html`. */
export const SNAPSHOT_PATH: RegExp = /(?:^|\/)__snapshots__\/|\.(?:golden|approved|verified|received|snap)\.[^./]+$/;

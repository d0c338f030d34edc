import type { LiteralKind } from "../../model/literal";

/** Text that is neither code nor a literal, such as a paragraph or a field of data. No rule objects to its blanks. */
export const PROSE: LiteralKind = { name: "text", blanks: "silent", tabs: "silent", endings: "same" };

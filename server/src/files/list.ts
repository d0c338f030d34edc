import { type Dirent, readdirSync } from "node:fs";
import { pathFromBytes, systemPath } from "./paths";

export type FolderEntry = Pick<Dirent, "name" | "isFile" | "isDirectory" | "isSymbolicLink">;

export function listFolder(folder: string): FolderEntry[] {
  const entries = readdirSync(systemPath(folder), { withFileTypes: true });
  if (!entries.some((entry) => entry.name.includes("\ufffd"))) return entries;
  // A name that is not UTF-8 cannot be opened again from its decoded form.
  return readdirSync(systemPath(folder), { withFileTypes: true, encoding: "buffer" }).map((entry) =>
    Object.assign(entry as unknown as FolderEntry, { name: pathFromBytes(entry.name) }),
  );
}

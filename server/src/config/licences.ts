// Tells code that was copied from another project by its licence, wherever it was put.
import { dirname } from "node:path";
import { onceForEach } from "../core/text/once";
import { listFolder } from "../files/list";
import { prefixOf } from "../files/paths";
import { readSettingsFile } from "../files/read";

/** By name, by SPDX identifier, or by the first words of its terms. Versions are not told apart. */
const LICENCES: Readonly<Record<string, RegExp>> = {
  Apache: /\bApache(?: Licen[cs]e|-2)/i,
  BSD: /\bBSD(?:-\d-Clause|[- ](?:style )?licen[cs]e)|Redistribution and use in source/i,
  CDDL: /\bCDDL\b|Common Development and Distribution/i,
  GPL: /\bA?GPL|GNU (?:Affero )?General Public/i,
  ISC: /\bISC licen[cs]e|Permission to use, copy, modify,? and(?:\/or)? distribute/i,
  LGPL: /\bLGPL|(?:Lesser|Library) General Public/i,
  MIT: /\bMIT(?:[- ](?:style )?licen[cs]e)|licen[cs]e(?:-Identifier)?:? MIT\b|Permission is hereby granted, free/i,
  MPL: /\bMPL-[12]|Mozilla Public/i,
};

const LICENCE_FILE = /^(?:[a-z]+-)?(?:licen[cs]e|copying)(?:-[\w.]+|\.(?:md|txt|rst|lesser|lib))?$/i;

/** A notice stands at the top, and a licence file starts with its project's own terms. */
const HEAD_LENGTH = 4096;

/** In the order in which the text names them. */
function licencesIn(text: string): string[] {
  const head = text.slice(0, HEAD_LENGTH);
  return Object.entries(LICENCES)
    .map(([name, pattern]) => ({ name, index: head.search(pattern) }))
    .filter(({ index }) => index >= 0)
    .sort((a, b) => a.index - b.index)
    .map(({ name }) => name);
}

/** One for each licence file. What such a file names later is often that of a part which the project has copied. */
function licencesOfFolder(prefix: string): string[] {
  try {
    return listFolder(prefix)
      .filter(({ name }) => LICENCE_FILE.test(name))
      .flatMap(({ name }) => licencesIn(readSettingsFile(prefix + name) ?? "").slice(0, 1));
  } catch {
    // Without this evidence the file counts as the project's own, so nothing goes unreported.
    return [];
  }
}

/** Reads each folder's licence files once. */
export class Licences {
  private readonly ofFolder = onceForEach(licencesOfFolder);

  /** Whether the file's notice, or else the nearest licence file, names only licences that the project's top lacks. */
  isOther(topPrefix: string, path: string, text: string): boolean {
    const own = this.ofFolder(topPrefix);
    if (own.length === 0) return false;
    let named = licencesIn(text);
    for (let folder = dirname(path); named.length === 0 && folder.startsWith(topPrefix); folder = dirname(folder)) {
      if (prefixOf(folder) === topPrefix) break;
      named = this.ofFolder(prefixOf(folder));
    }
    return named.length > 0 && !named.some((licence) => own.includes(licence));
  }
}

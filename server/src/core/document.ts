import { detectLanguage } from "./languages/detect";
import type { Document } from "./model/document";
import type { Policy } from "./model/policy";
import type { Source } from "./text/source";

/**
 * Tells what a text is. `path` is the file's path inside its project, with `/`. `editorId` is the language mode that an
 * editor shows the text in.
 */
export function documentOf(path: string, source: Source, policy: Policy, editorId?: string): Document {
  const language = detectLanguage(path, source.text, policy, editorId);
  // In Latin-1 each byte is a whole character, so none can be mistaken for a mark.
  return { path, source, policy, language: policy.charset === "latin1" ? { ...language, lookalikes: "" } : language };
}

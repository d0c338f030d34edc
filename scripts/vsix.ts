import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createVSIX } from "@vscode/vsce";
import { ROOT } from "./project";

const RELATIVE_IMAGE = /<picture>.*?<\/picture>|<img [^>]*src="(?!https:)[^>]*>|!\[[^\]]*\]\((?!https:)[^)]*\)/gs;
const RELATIVE_LINK = /\[([^[\]]*)\]\((?!\w+:|#)[^)\s]*\)/g;

/** The extension's page loads nothing from the package itself, so it would show these as broken. */
export function withoutRelativeTargets(markdown: string): string {
  return markdown.replace(RELATIVE_IMAGE, "").replace(RELATIVE_LINK, "$1");
}

/** Packs what is in dist/ now. The bundles hold their dependencies, so this needs neither npm nor a network. */
export async function writeVsix(packagePath: string): Promise<void> {
  const { repository } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")) as { repository?: unknown };
  const readme = readFileSync(join(ROOT, "README.md"), "utf8");
  const readmePath = `out/readme-${process.pid}.md`;
  mkdirSync(join(ROOT, "out"), { recursive: true });
  // Once package.json names a repository, vsce points the images and links there.
  writeFileSync(join(ROOT, readmePath), repository ? readme : withoutRelativeTargets(readme));
  try {
    await createVSIX({
      cwd: ROOT,
      packagePath,
      readmePath,
      dependencies: false,
      allowMissingRepository: true,
      rewriteRelativeLinks: repository !== undefined,
    });
  } finally {
    rmSync(join(ROOT, readmePath));
  }
}

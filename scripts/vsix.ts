import { createVSIX } from "@vscode/vsce";
import { ROOT } from "./project";

/** Packs what is in dist/ now. The bundles hold their dependencies, so this needs neither npm nor a network. */
export async function writeVsix(packagePath: string): Promise<void> {
  await createVSIX({
    cwd: ROOT,
    packagePath,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
}

import { createVSIX } from "@vscode/vsce";
import { ROOT } from "./project";

/** Packs what is in dist/ now. The bundles hold their dependencies, so this needs neither npm nor a network. */
export async function writeVsix(packagePath: string): Promise<void> {
  await createVSIX({
    cwd: ROOT,
    packagePath,
    // The extension's page. It can show no picture or link from the package itself, and vsce refuses a relative one.
    readmePath: "client/README.md",
    dependencies: false,
    allowMissingRepository: true,
  });
}

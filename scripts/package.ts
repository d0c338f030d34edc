// Builds the extension and writes its .vsix at the top of the project.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { name, version } from "../package.json";
import { ROOT } from "./project";
import { writeVsix } from "./vsix";

execFileSync(process.execPath, ["--import", "tsx", "scripts/build.ts"], { cwd: ROOT, stdio: "inherit" });
void writeVsix(join(ROOT, `${name}-${version}.vsix`));

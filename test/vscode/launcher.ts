// Stands in for VS Code's executable: it takes the arguments of @vscode/test-electron and runs the suite in code-server.
import { dirname } from "node:path";
import { parseArgs } from "node:util";
import { startCodeServer } from "../../scripts/code-server";

/** The rest is a stack in VS Code's own minified code. */
const logFirstLine = (args) => console.error(args.join(" ").split("\n")[0]);

async function main() {
  const { values, positionals } = parseArgs({ strict: false });
  const server = await startCodeServer({ home: dirname(values["user-data-dir"]) });
  const page = await server.newPage();
  const remote = (path) => `vscode-remote://${server.authority}${path}`;
  const exitCode = await new Promise((resolve, reject) => {
    page.on("crash", () => reject(new Error("the browser crashed")));
    const payload = {
      extensionDevelopmentPath: remote(values.extensionDevelopmentPath),
      extensionTestsPath: remote(values.extensionTestsPath),
    };
    page
      .exposeFunction("codeAutomationExit", resolve)
      .then(() => page.exposeFunction("codeAutomationLog", (type, args) => type === "error" && logFirstLine(args)))
      .then(() => page.goto(server.urlOf({ workspace: positionals[0] }, payload)))
      .catch(reject);
  });
  await server.stop();
  process.exit(exitCode);
}

void main();

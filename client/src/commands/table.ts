import { commands, Disposable, window } from "vscode";
import { CONVERT_COMMAND, FIX_ALL_COMMAND } from "../../../server/src/protocol/checks";
import { UPDATE_EMBEDDED_COMMAND } from "../../../server/src/protocol/embed";
import type { Server } from "../server";
import { checkWorkspace } from "./check-workspace";
import { convertLineEndings } from "./convert";
import { embedFolder, updateEmbeddedFolders } from "./embed";
import { fixAllInFile } from "./fix-all";
import { asPlainText } from "./target";

/** What a command throws is shown as an error message. package.json gives each its title. */
const COMMANDS: Readonly<Record<string, (server: Server, ...args: never[]) => void | Promise<void>>> = {
  [FIX_ALL_COMMAND]: fixAllInFile,
  [CONVERT_COMMAND]: convertLineEndings,
  "hemline.checkWorkspace": checkWorkspace,
  "hemline.embedFolder": embedFolder,
  [UPDATE_EMBEDDED_COMMAND]: updateEmbeddedFolders,
  "hemline.restartServer": (server) => server.restart(),
  "hemline.showOutput": (server) => server.output.show(true),
};

export function registerCommands(server: Server): Disposable {
  return Disposable.from(
    ...Object.entries(COMMANDS).map(([name, run]) =>
      commands.registerCommand(name, async (...args: never[]) => {
        try {
          await run(server, ...args);
        } catch (error) {
          void window.showErrorMessage(asPlainText(error instanceof Error ? error.message : String(error)));
        }
      }),
    ),
  );
}

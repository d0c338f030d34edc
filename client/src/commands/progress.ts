import { randomUUID } from "node:crypto";
import { type CancellationToken, ProgressLocation, window } from "vscode";
import { WorkDoneProgress } from "vscode-languageclient";
import type { Server } from "../server";

/** Shows the progress of a request, with a button to cancel it. Nothing if it was cancelled. */
export async function withProgress<Result>(
  server: Server,
  title: string,
  request: (workDoneToken: string, token: CancellationToken) => Promise<Result>,
): Promise<Result | undefined> {
  const options = { location: ProgressLocation.Notification, cancellable: true, title: `Hemline: ${title}` };
  return window.withProgress(options, async (progress, token) => {
    const workDoneToken = randomUUID();
    const listener = server.client.onProgress(WorkDoneProgress.type, workDoneToken, ({ message }) =>
      progress.report({ message }),
    );
    try {
      return await request(workDoneToken, token);
    } catch (error) {
      if (token.isCancellationRequested) return undefined;
      throw error;
    } finally {
      listener.dispose();
    }
  });
}

import { type CancellationToken, type ExtensionContext, type LogOutputChannel, window, workspace } from "vscode";
import {
  DidChangeWatchedFilesNotification,
  DocumentDiagnosticRequest,
  type FileEvent,
  LanguageClient,
  type Middleware,
  type RequestType,
  RevealOutputChannelOn,
  TransportKind,
} from "vscode-languageclient/node";
import type { InitializationOptions } from "../../server/src/protocol/checks";
import { FileEvents } from "./file-events";

/** A wider selector would also deliver Git's old versions, output panes and notebook cells. */
export const CHECKED_SCHEMES: readonly string[] = ["file", "untitled"];

/** The language server, as the rest of the extension sees it. */
export class Server {
  readonly output: LogOutputChannel = window.createOutputChannel("Hemline", { log: true });
  readonly client: LanguageClient;
  private starting: Promise<void> = Promise.resolve();

  constructor(context: ExtensionContext, middleware: Middleware) {
    const fileEvents = new FileEvents((changes) => this.tellOfFiles(changes));
    this.client = new LanguageClient(
      "hemline",
      "Hemline",
      { module: context.asAbsolutePath("dist/hemline.js"), args: ["server"], transport: TransportKind.ipc },
      {
        documentSelector: CHECKED_SCHEMES.map((scheme) => ({ scheme })),
        initializationOptions: (): InitializationOptions => ({
          isHemlineExtension: true,
          isRestricted: !workspace.isTrusted,
        }),
        outputChannel: this.output,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
        middleware: {
          ...middleware,
          workspace: { didChangeWatchedFile: async (event): Promise<void> => fileEvents.add(event) },
        },
      },
    );
  }

  /** Starts it, or starts it afresh. Requests wait for that. */
  restart(): Promise<void> {
    this.starting = this.starting.catch(() => undefined).then(() => this.stop().then(() => this.client.start()));
    return this.starting;
  }

  async stop(): Promise<void> {
    // One that does not answer in time is killed, which is just as good.
    if (this.client.isRunning()) await this.client.stop().catch(() => undefined);
  }

  async request<Params, Result>(
    type: RequestType<Params, Result, void>,
    params: Params,
    token?: CancellationToken,
  ): Promise<Result> {
    await this.starting;
    return token ? this.client.sendRequest(type.method, params, token) : this.client.sendRequest(type.method, params);
  }

  /** Asks for the diagnostics of every open file again. */
  pullAgain(): void {
    const feature = this.client.getFeature(DocumentDiagnosticRequest.method);
    const [provider] = workspace.textDocuments.flatMap((document) => feature.getProvider(document) ?? []);
    provider?.onDidChangeDiagnosticsEmitter.fire();
  }

  /** A server that starts later reads the disk afresh. */
  private tellOfFiles(changes: FileEvent[]): void {
    if (!this.client.isRunning()) return;
    this.client
      .sendNotification(DidChangeWatchedFilesNotification.type, { changes })
      .catch((error: unknown) => this.output.warn(String(error)));
  }
}

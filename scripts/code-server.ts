// A real VS Code that needs no download of its own: code-server on loopback, shown in a headless Chromium.
import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";
import { requireTool } from "./tools";

/** Keeps the editor off the network, and out of the way of whatever drives it. */
const QUIET_SETTINGS = {
  "chat.disableAIFeatures": true,
  "editor.minimap.enabled": false,
  "extensions.ignoreRecommendations": true,
  "files.autoSave": "off",
  "files.hotExit": "off",
  "git.openRepositoryInParentFolders": "never",
  "js/ts.tsserver.automaticTypeAcquisition.enabled": false,
  "json.schemaDownload.enable": false,
  "npm.fetchOnlinePackageInfo": false,
  "security.workspace.trust.startupPrompt": "never",
  "telemetry.telemetryLevel": "off",
  "typescript.disableAutomaticTypeAcquisition": true,
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.startupEditor": "none",
  "workbench.tips.enabled": false,
};

const CHROMIUM_FLAGS = ["--disable-gpu", "--disable-quic", "--disable-background-networking"];

export function writeUserSettings(userDataFolder: string, settings: object = {}): void {
  mkdirSync(join(userDataFolder, "User"), { recursive: true });
  writeFileSync(join(userDataFolder, "User", "settings.json"), JSON.stringify({ ...QUIET_SETTINGS, ...settings }));
}

export interface EditorOptions {
  /** A scratch folder for everything that the editor stores. */
  readonly home: string;
  readonly settings?: object;
  /** A package to install first. */
  readonly vsix?: string;
  /** Whether folders open in restricted mode. */
  readonly asksForTrust?: boolean;
}

export interface CodeServer {
  /** As in `127.0.0.1:8080`. */
  readonly authority: string;
  /** A blank page that can reach nothing but this server. */
  newPage(): Promise<Page>;
  /** The address of a window. `target` is `{folder}`, `{workspace}` or, for an empty window, `{ew: "true"}`. */
  urlOf(target: Record<string, string>, payload?: Record<string, string>): string;
  stop(): Promise<void>;
}

function authorityOf(server: ChildProcess): Promise<string> {
  return new Promise((resolve, reject) => {
    let log = "";
    for (const stream of [server.stdout, server.stderr]) {
      stream?.on("data", (chunk: Buffer) => {
        log += chunk;
        const authority = /listening on http:\/\/(127\.0\.0\.1:\d+)\//.exec(log)?.[1];
        if (authority) resolve(authority);
      });
    }
    server.on("error", reject);
    server.on("exit", () => reject(new Error(`code-server ended early:\n${log}`)));
  });
}

async function loopbackPage(browser: Browser, authority: string): Promise<Page> {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 } });
  await context.route(
    (url) => url.host !== authority,
    (route) => route.abort(),
  );
  context.setDefaultTimeout(120_000);
  return context.newPage();
}

export async function startCodeServer({ home, settings, vsix, asksForTrust }: EditorOptions): Promise<CodeServer> {
  const program = requireTool("code-server");
  const executablePath = requireTool("chromium");
  const folders = ["--user-data-dir", join(home, "user"), "--extensions-dir", join(home, "extensions")];
  const env = {
    ...process.env,
    // It needs the Node that was installed with it.
    PATH: `${dirname(program)}${delimiter}${process.env.PATH}`,
    XDG_CONFIG_HOME: join(home, "config"),
    XDG_DATA_HOME: join(home, "data"),
    EXTENSIONS_GALLERY: "{}",
  };
  writeUserSettings(join(home, "user"), settings);
  if (vsix) {
    const install = spawnSync(program, [...folders, "--install-extension", vsix], { env, encoding: "utf8" });
    if (install.status !== 0) throw new Error(`${vsix} did not install:\n${install.stdout}${install.stderr}`);
  }

  const flags = ["--bind-addr", "127.0.0.1:0", "--auth", "none", "--disable-telemetry", "--disable-update-check"];
  if (!asksForTrust) flags.push("--disable-workspace-trust");
  // In a process group of its own, so that its extension hosts end with it.
  const server = spawn(program, [...folders, ...flags], { env, detached: true, stdio: ["ignore", "pipe", "pipe"] });
  const closed = once(server, "close");
  function kill(): void {
    if (server.pid && server.exitCode === null && server.signalCode === null) process.kill(-server.pid, "SIGKILL");
  }
  process.once("exit", kill);
  const authority = await authorityOf(server);
  const browser = await chromium.launch({ executablePath, args: CHROMIUM_FLAGS });
  return {
    authority,
    newPage: () => loopbackPage(browser, authority),
    urlOf: (target, payload = {}) =>
      `http://${authority}/?${new URLSearchParams({ ...target, payload: JSON.stringify(Object.entries(payload)) })}`,
    async stop(): Promise<void> {
      await browser.close();
      process.off("exit", kill);
      kill();
      await closed;
    },
  };
}

// "Embed Folder…" as a person uses it, in one window that starts out untrusted. The tests run in order.
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { type CodeServer, startCodeServer } from "../../scripts/code-server";
import { ROOT } from "../../scripts/project";
import { hemline, lacks } from "../support/programs";
import { writeFiles } from "../support/scratch";

const SETTINGS = '{\n  "embed": [\n    { "folder": "docs", "out": "docs.tar" } // The manual.\n  ]\n}\n';

describe.skipIf(lacks("code-server", "chromium"))("embedding in VS Code", () => {
  let home: string;
  let folder: string;
  let server: CodeServer;
  let page: Page;

  const row = (text) => page.locator(".quick-input-list .monaco-list-row", { hasText: text }).first();
  const title = (text) => page.locator(".quick-input-title", { hasText: text });
  const toast = (text) => page.locator(".notification-toast", { hasText: text }).first();
  const type = (text) => page.locator(".quick-input-box input").fill(text);
  const exists = (name) => existsSync(join(folder, name));

  async function fromPalette(command) {
    await page.keyboard.press("F1");
    await type(`>${command}`);
    await row(command).click();
  }

  async function answerOutput(out) {
    await title("the output").waitFor();
    await type(out);
    await page.keyboard.press("Enter");
  }

  /** VS Code shows no fourth notification within 800 ms, and progress counts. A person takes longer over the preview. */
  async function confirm(choice) {
    await row(choice).waitFor();
    await page.waitForTimeout(1000);
    await row(choice).click();
  }

  beforeAll(async () => {
    home = realpathSync(mkdtempSync(join(tmpdir(), "hemline-embed-")));
    folder = join(home, "project");
    writeFiles(folder, {
      "hemline.json": SETTINGS,
      "docs/a.md": "a\n",
      "src/mine.zig": "mine",
      "web/build/index.html": "<p>Hi</p>\n",
      "web/build/.env": "KEY=1\n",
    });
    server = await startCodeServer({ home, asksForTrust: true });
    page = await server.newPage();
    await page.goto(
      server.urlOf({ folder }, { extensionDevelopmentPath: `vscode-remote://${server.authority}${ROOT}` }),
    );
    await page.locator(".explorer-folders-view .monaco-list-row", { hasText: "docs" }).waitFor();
    await page.locator(".statusbar-item", { hasText: "Restricted Mode" }).waitFor();
  });

  afterAll(async () => {
    await server?.stop();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  });

  test("is refused until the workspace is trusted", async () => {
    for (const command of ["Hemline: Update Embedded Folders", "Hemline: Embed Folder…"]) {
      await fromPalette(command);
      await toast("untrusted workspace").waitFor();
      await fromPalette("Notifications: Clear All Notifications");
      await toast("untrusted workspace").waitFor({ state: "hidden" });
    }
    expect(exists("docs.tar")).toBe(false);

    await fromPalette("Workspaces: Manage Workspace Trust");
    await page
      .locator(".workspace-trust-editor .monaco-button", { hasText: /^Trust/ })
      .first()
      .click();
    // The entry's diagnostic shows that the server has started afresh.
    await page.locator('.statusbar-item[aria-label*="Warnings: 1"]').waitFor();
    await fromPalette("View: Close All Editors");
    await page.locator(".workspace-trust-editor").waitFor({ state: "hidden" });
    await fromPalette("Hemline: Update Embedded Folders");
    await toast("Embedded docs in docs.tar: 1 file, 2 bytes.").waitFor();
  });

  test("from the palette, shows what goes in before it writes, and records the entry", async () => {
    await fromPalette("Hemline: Embed Folder…");
    await row("web/build").click();
    await row("A Zig file").click();
    await answerOutput("src/mine.zig");
    await page.locator(".quick-input-message", { hasText: "was not written by Hemline" }).waitFor();
    await answerOutput("src/assets.zig");
    await title("1 file, 10 bytes, 1 left out").waitFor();
    await row("an environment file").click();
    expect(exists("src/assets.zig")).toBe(false);
    await confirm("Embed and record");
    await toast("Embedded web/build in src/assets.zig").waitFor();

    const added = '}, // The manual.\n    { "folder": "web/build", "out": "src/assets.zig" }';
    expect(readFileSync(join(folder, "hemline.json"), "utf8")).toBe(SETTINGS.replace("} // The manual.", added));
    expect(hemline(folder, ["embed", "--check"]).status).toBe(0);
  });

  async function fromMenu(target, out) {
    await page
      .locator(".explorer-folders-view .monaco-list-row")
      .filter({ hasText: /^docs$/ })
      .click({ button: "right" });
    // A menu ignores a click that comes within moments of its opening, but not a key.
    await page.locator(".monaco-menu .action-item", { hasText: "Embed Folder…" }).hover();
    await page.keyboard.press("Enter");
    await row(target).click();
    await answerOutput(out);
    await confirm("Embed once");
  }

  test("from a folder's menu, can leave hemline.json alone", async () => {
    const before = readFileSync(join(folder, "hemline.json"), "utf8");
    await fromMenu("A TypeScript module", "src/docs.ts");
    await toast("Embedded docs in src/docs.ts").waitFor();
    expect(readFileSync(join(folder, "src/docs.ts"), "utf8")).toContain('"a.md"');
    expect(readFileSync(join(folder, "hemline.json"), "utf8")).toBe(before);
  });
});

// Takes the pictures in docs/images: the packaged extension in a real VS Code, in a light and a dark theme.
import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startCodeServer } from "./code-server";
import { ROOT, runScript } from "./project";
import { writeVsix } from "./vsix";
import { Workbench } from "./workbench";

const WIDTH = 860;

const SETTINGS = {
  "breadcrumbs.enabled": false,
  "editor.cursorBlinking": "solid",
  "editor.occurrencesHighlight": "off",
  "editor.hover.above": false,
  "editor.matchBrackets": "never",
  "window.autoDetectColorScheme": true,
  "workbench.activityBar.location": "hidden",
  "workbench.reduceMotion": "on",
};

const REPORT = `def report(rows):
    header = """Totals for the week\x20\x20
name\tcount
"""
    lines = [f"{name} {count}" for name, count in rows]\x20\x20\x20
    return header + "\\n".join(lines)
`;

const SERVER = "[server]\nhost = localhost\r\nport = 8080\r\nthreads = 2\n\n[log]\nlevel = all\r\n";

interface Scene {
  readonly name: string;
  readonly file: string;
  readonly height: number;
  stage(editor: Workbench): Promise<unknown>;
}

const SCENES: readonly Scene[] = [
  {
    name: "mixed-endings",
    file: "server.ini",
    height: 340,
    async stage(editor: Workbench): Promise<void> {
      await editor.statusItem("CRLF 3").waitFor();
      await editor.goTo(7, 12);
      await editor.hover(/Quick Fix/);
    },
  },
  {
    name: "quick-fix",
    file: "table.zig",
    height: 380,
    async stage(editor: Workbench): Promise<void> {
      await editor.goTo(5, 14);
      await editor.quickFix("Ignore on this line");
    },
  },
  {
    name: "strings",
    file: "report.py",
    height: 260,
    stage: (editor) => editor.find(".view-line .mtku").waitFor(),
  },
  {
    name: "check-workspace",
    file: "report.py",
    height: 620,
    async stage(editor: Workbench): Promise<void> {
      await editor.run("Hemline: Check Workspace");
      await editor.toast("Apply Safe Fixes").waitFor();
      await editor.toast("checking the workspace").waitFor({ state: "hidden" });
    },
  },
];

async function shoot(editor: Workbench, { name, file, height, stage }: Scene, theme: string): Promise<void> {
  const { page } = editor;
  await page.setViewportSize({ width: WIDTH, height: 620 });
  await editor.run("View: Close All Editors");
  await editor.open(file);
  await editor.run("View: Toggle Primary Side Bar Visibility");
  await page.setViewportSize({ width: WIDTH, height });
  await editor.find(".squiggly-warning, .squiggly-error").waitFor({ state: "attached" });
  await stage(editor);
  // Colours and counts arrive a moment after the rest.
  await page.waitForTimeout(2000);
  const titleBar = (await editor.find(".part.titlebar").boundingBox())?.height ?? 0;
  const path = join(ROOT, "docs", "images", `${name}-${theme}.png`);
  await page.screenshot({ path, clip: { x: 0, y: titleBar, width: WIDTH, height: height - titleBar } });
  console.log(path);
  await page.keyboard.press("Escape");
  await editor.run("View: Toggle Primary Side Bar Visibility");
}

async function main(): Promise<void> {
  if (runScript("build") !== 0) throw new Error("The build failed.");
  const home = realpathSync(mkdtempSync(join(tmpdir(), "hemline-screenshots-")));
  const folder = join(home, "project");
  const vsix = join(home, "hemline.vsix");
  cpSync(join(ROOT, "examples", "faults"), folder, { recursive: true });
  writeFileSync(join(folder, "report.py"), REPORT);
  writeFileSync(join(folder, "server.ini"), SERVER);
  await writeVsix(vsix);
  const server = await startCodeServer({ home, vsix, settings: SETTINGS });
  try {
    for (const colorScheme of ["light", "dark"] as const) {
      const editor = new Workbench(await server.newPage());
      await editor.page.emulateMedia({ colorScheme });
      await editor.page.goto(server.urlOf({ folder }));
      await editor.find(".explorer-folders-view .monaco-list-row").waitFor();
      for (const scene of SCENES) await shoot(editor, scene, colorScheme);
      await editor.page.context().close();
    }
  } finally {
    await server.stop();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
}

void main();

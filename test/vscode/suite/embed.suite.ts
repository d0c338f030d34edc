// The entries of hemline.json. The questions of "Embed Folder…" need a pointer, so ../embed.test.ts has them.
import assert from "node:assert/strict";
import { existsSync, rmSync } from "node:fs";
import { commands, workspace } from "vscode";
import { diagnosticsOf, eventually, onDisk, project, quickFix, show, write } from "./support";

const HOW_TO_UPDATE = 'To update it, use the quick fix or run "hemline embed".';

describe("embedded folders", () => {
  const made = [];

  function recorded(out, parent) {
    const at = project(
      { "hemline.json": `{ "embed": [{ "folder": "site", "out": "${out}" }] }\n`, "site/a": "a" },
      parent,
    );
    made.push(at("").fsPath);
    return at;
  }

  const messagesBecome = (uri, expected) =>
    eventually(() =>
      assert.deepEqual(
        diagnosticsOf(uri).map(({ message }) => message),
        expected,
      ),
    );

  afterEach(() => {
    for (const folder of made.splice(0)) rmSync(folder, { recursive: true });
  });

  it("report an output that is out of date, and the quick fix writes it", async () => {
    const at = recorded("a.ts");
    const settings = at("hemline.json");
    await show(settings);
    await messagesBecome(settings, [`a.ts is out of date (a.ts is missing). ${HOW_TO_UPDATE}`]);
    await quickFix(settings, 1, "Update a.ts");
    await messagesBecome(settings, []);
    await commands.executeCommand("workbench.action.closeAllEditors");

    write(at("site/b.txt"), "b");
    await messagesBecome(settings, [`a.ts is out of date (added: b.txt). ${HOW_TO_UPDATE}`]);
    await show(settings);
    await quickFix(settings, 1, "Update a.ts");
    assert.match(onDisk(at("a.ts")), /"b\.txt", "text\/plain"/);
    await messagesBecome(settings, []);
  });

  it("are all refreshed by Update Embedded Folders, in every workspace folder", async () => {
    const projects = workspace.workspaceFolders.map(({ uri }) => recorded("a.c", uri.fsPath));
    await commands.executeCommand("hemline.updateEmbeddedFolders");
    assert.deepEqual(
      projects.map((at) => existsSync(at("a.h").fsPath)),
      [true, true],
    );
  });
});

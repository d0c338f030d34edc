import assert from "node:assert/strict";
import { readdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { commands, extensions, languages, window, workspace } from "vscode";
import {
  diskBecomes,
  eventually,
  git,
  onDisk,
  openFaulty,
  problemsBecome,
  problemsOf,
  project,
  quickFix,
  show,
  typeAt,
  write,
} from "./support";

const BLANK = ["1:2 trailing-whitespace"];
const [FIRST, SECOND] = workspace.workspaceFolders.map(({ uri }) => uri.fsPath);

describe("where it works:", () => {
  it("an untitled buffer is checked by its language", async () => {
    const document = await workspace.openTextDocument({ language: "plaintext", content: 's = """\na\tb\n""" \n' });
    await show(document.uri, ["3:4 trailing-whitespace"]);
    const python = await languages.setTextDocumentLanguage(document, "python");
    await problemsBecome(python.uri, ["2:2 tab-in-literal", "3:4 trailing-whitespace"]);
    await commands.executeCommand("hemline.fixAll");
    assert.equal(python.getText(), 's = """\na\\tb\n"""\n');
  });

  it("each workspace folder has its own settings", async () => {
    const second = project({ "a.txt": "a \n", ".editorconfig": "[*]\nend_of_line = crlf\n" }, SECOND);
    await show(second("a.txt"), [...BLANK, "1:3 wrong-line-endings"]);
    await show(project({ "a.txt": "a \n" }, FIRST)("a.txt"), BLANK);
  });

  it("a file outside every folder is checked, followed and converted", async () => {
    const uri = project({ "a.txt": "a \nb\nc\n" }, dirname(FIRST))("a.txt");
    await show(uri, BLANK);
    // VS Code does not save over a write that it has not loaded, and it watches such a file only after a while.
    const document = await workspace.openTextDocument(uri);
    let writes = 0;
    await eventually(async () => {
      write(uri, `a \nb\r\n${++writes}\n`);
      await sleep(1000);
      assert.equal(document.getText(), `a \nb\n${writes}\n`);
    });
    await problemsBecome(uri, [...BLANK, "2:2 mixed-line-endings"]);
    await quickFix(uri, 2, "Convert to LF and save");
    assert.equal(onDisk(uri), `a \nb\n${writes}\n`);
  });

  it("closing a file clears its problems", async () => {
    const { uri } = await openFaulty("a.txt", "a \n");
    await commands.executeCommand("workbench.action.closeActiveEditor");
    await problemsBecome(uri, []);
  });

  it("Git's old version and an output pane get none", async () => {
    const at = project({ "a.txt": "a \n", "later.txt": "a \n" });
    git(at("."), "init", "-q");
    git(at("."), "add", ".");
    write(at("a.txt"), "b \n");
    const api = (await extensions.getExtension("vscode.git").activate()).getAPI(1);
    await eventually(async () => assert.ok(await api.openRepository(at("."))));
    const old = api.toGitUri(at("a.txt"), "");
    await commands.executeCommand("vscode.diff", old, at("a.txt"));
    const channel = window.createOutputChannel("Noisy");
    channel.appendLine("a ");
    channel.show(true);
    const shown = (scheme) =>
      workspace.textDocuments.find((each) => each.uri.scheme === scheme && each.getText() === "a \n");
    await eventually(() => assert.ok(shown("git") && shown("output")));

    await problemsBecome(at("a.txt"), BLANK);
    // The server answers in order, so it has dealt with both by now.
    await show(at("later.txt"), BLANK);
    assert.deepEqual([...problemsOf(shown("git").uri), ...problemsOf(shown("output").uri)], []);
    channel.dispose();
    await commands.executeCommand("workbench.action.closePanel");
  });
});

describe("Check Workspace", () => {
  // What earlier tests left behind would be checked and fixed too.
  beforeEach(() => {
    for (const folder of [FIRST, SECOND]) {
      const cases = readdirSync(folder).filter((name) => name.startsWith("case-"));
      for (const name of cases) rmSync(join(folder, name), { recursive: true, maxRetries: 5 });
    }
  });
  afterEach(async () => {
    await commands.executeCommand("workbench.action.closePanel");
    await commands.executeCommand("hemline.restartServer");
  });

  it("lists unopened files of every folder, and never lists one twice", async () => {
    const first = project({ "a.txt": "a \n", "ignored.txt": "a \n", ".gitignore": "ignored.txt\n" }, FIRST);
    const second = project({ "b.txt": "a\r\nb\nc\n" }, SECOND);
    await commands.executeCommand("hemline.checkWorkspace");
    await problemsBecome(first("a.txt"), BLANK);
    await problemsBecome(second("b.txt"), ["1:2 mixed-line-endings"]);
    assert.deepEqual(problemsOf(first("ignored.txt")), []);

    await typeAt(await show(first("a.txt")), 1, 1, "x");
    await problemsBecome(first("a.txt"), ["1:3 trailing-whitespace"]);
    await commands.executeCommand("workbench.action.revertAndCloseActiveEditor");
    await problemsBecome(first("a.txt"), BLANK);
    write(second("b.txt"), "a\nb\nc\n");
    await problemsBecome(second("b.txt"), []);
  });

  it("applies the safe fixes on disk, but in the buffer of an unsaved file", async () => {
    const at = project({ "a.py": 'x = 1 \r\ns = """ \n"""\n', "unsaved.txt": "a\n", "z.txt": "caf\xe9 \n" });
    const editor = await show(at("unsaved.txt"));
    await typeAt(editor, 1, 1, "typed \n");
    await commands.executeCommand("hemline.checkWorkspace");
    assert.equal(onDisk(at("z.txt")), "caf\xe9 \n");
    await commands.executeCommand("notification.acceptPrimaryAction");
    await diskBecomes(at("a.py"), 'x = 1\ns = """ \n"""\n');
    await diskBecomes(at("z.txt"), "caf\xe9\n");
    await eventually(() => assert.equal(editor.document.getText(), "typed\na\n"));
    assert.equal(onDisk(at("unsaved.txt")), "a\n");
    await problemsBecome(at("a.py"), ["2:8 trailing-whitespace-in-literal"]);
  });
});

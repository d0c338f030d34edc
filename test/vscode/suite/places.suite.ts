import assert from "node:assert/strict";
import { dirname } from "node:path";
import { commands, extensions, languages, window, workspace } from "vscode";
import {
  eventually,
  git,
  onDisk,
  openFaulty,
  problemsBecome,
  problemsOf,
  project,
  quickFix,
  show,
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
    await eventually(() => {
      if (document.getText() === "a \nb\nnew\n") return;
      write(uri, "a \nb\r\nnew\n");
      assert.fail("The editor has not loaded the write.");
    });
    await problemsBecome(uri, [...BLANK, "2:2 mixed-line-endings"]);
    await quickFix(uri, 2, "Convert to LF and save");
    assert.equal(onDisk(uri), "a \nb\nnew\n");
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

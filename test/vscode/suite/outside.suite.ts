import assert from "node:assert/strict";
import { commands, languages, Position } from "vscode";
import {
  diagnosticsOf,
  eventually,
  git,
  onDisk,
  openFaulty,
  problemsBecome,
  project,
  quickFix,
  saysSoon,
  show,
  typeAt,
  write,
} from "./support";

const BLANK = "1:2 trailing-whitespace";

describe("diagnostics follow", () => {
  it("a write that changes only endings", async () => {
    const { uri } = await openFaulty("a.txt", "a \nb\nc\n");
    write(uri, "a \nb\r\nc\n");
    await problemsBecome(uri, [BLANK, "2:2 mixed-line-endings"]);
    write(uri, "a \nb\nc\n");
    await problemsBecome(uri, [BLANK]);
  });

  it("a checkout", async () => {
    const { at, uri } = await openFaulty("a.txt", "a\nb\r\nc\n");
    git(at("."), "init", "-q");
    git(at("."), "add", ".");
    write(uri, "a \n");
    await problemsBecome(uri, [BLANK]);
    git(at("."), "checkout", "a.txt");
    await problemsBecome(uri, ["2:2 mixed-line-endings"]);
  });

  for (const [name, text, expected] of [
    [".editorconfig", "[*]\nend_of_line = crlf\n", [BLANK, "1:3 wrong-line-endings"]],
    [".gitattributes", "*.txt -whitespace\n", []],
    ["hemline.json", '{ "exclude": ["*.txt"] }\n', []],
  ]) {
    it(`an edit to ${name}`, async () => {
      const { at, uri } = await openFaulty("a.txt", "a \n");
      git(at("."), "init", "-q");
      write(at(name), text);
      await problemsBecome(uri, expected);
    });
  }

  it("a restart of the server", async () => {
    const { at, uri } = await openFaulty("a.txt", "a \n");
    await commands.executeCommand("hemline.restartServer");
    await saysSoon(/the server has restarted/);
    await problemsBecome(uri, [BLANK]);
    write(at("hemline.json"), '{ "exclude": ["*.txt"] }\n');
    await problemsBecome(uri, []);
  });
});

describe("the project's settings:", () => {
  it("a fault in hemline.json shows there once, closed or open", async () => {
    const { at, uri } = await openFaulty("a.txt", "a \n");
    const settings = at("hemline.json");
    write(settings, '{ "rules": { "stray-rc": "off" } }\n');
    await problemsBecome(uri, ["1:1 note"]);
    await problemsBecome(settings, ["1:14 note"]);
    assert.match(diagnosticsOf(settings)[0].message, /"stray-cr"/);
    const editor = await show(settings);
    await editor.edit((builder) => builder.insert(editor.document.positionAt(0), "\n"));
    await problemsBecome(settings, ["2:14 note"]);
  });

  it("VS Code's JSON support completes hemline.json, and adds no complaint to Hemline's", async () => {
    const at = project({
      "hemline.json": '{\n"lineEnding": "LF", "Exclude": [], "rules": { "stray-cr": "of" }, "rulez": 1,\n\n}\n',
      "later.json": "{ 1 }\n",
    });
    const uri = at("hemline.json");
    await show(uri);
    await eventually(async () => {
      const { items } = await commands.executeCommand("vscode.executeCompletionItemProvider", uri, new Position(2, 0));
      assert.ok(items.some(({ label }) => label === "overrides"));
    });
    // The JSON server answers in order, so it has judged hemline.json once it has judged this.
    await show(at("later.json"));
    await eventually(() => assert.notDeepEqual(languages.getDiagnostics(at("later.json")), []));
    const listed = () => languages.getDiagnostics(uri).map(({ source, range }) => `${source} ${range.start.character}`);
    await eventually(() => assert.deepEqual(listed(), ["hemline 58", "hemline 66"]));
    await typeAt(await show(uri), 3, 1, "1");
    await eventually(() =>
      assert.deepEqual([...new Set(languages.getDiagnostics(uri).map(({ source }) => source))], ["jsonc"]),
    );
  });

  it("Turn this rule off writes hemline.json, and keeps its comment", async () => {
    const { at, uri } = await openFaulty("a.txt", "a \n", { "hemline.json": "// Ours.\n{}\n" });
    await quickFix(uri, 1, "Turn this rule off in the project");
    await problemsBecome(uri, []);
    assert.equal(onDisk(at("hemline.json")), '// Ours.\n{\n  "rules": {\n    "trailing-whitespace": "off"\n  }\n}\n');
  });

  it("Ignore on this line puts its comment above the literal", async () => {
    const { uri, document } = await openFaulty("a.py", 's = """\r\na\tb\r\n"""\r\n');
    await quickFix(uri, 2, "Ignore on this line");
    await problemsBecome(uri, []);
    await document.save();
    assert.equal(onDisk(uri), '# hemline-ignore-next-line tab-in-literal\r\ns = """\r\na\tb\r\n"""\r\n');
  });
});

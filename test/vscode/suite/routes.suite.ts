// Every route to a write, against every kind of file. The judge is what `hemline check --fix` makes of a twin.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { commands, extensions } from "vscode";
import {
  configure,
  eventually,
  FIX_ON_SAVE,
  onDisk,
  problemsOf,
  project,
  quickFix,
  removeEarlierCases,
  said,
  save,
  saysSoon,
  show,
  typeAt,
} from "./support";

const BLANK = "one \ncafé\nthree\n";
const ODD_ENDING = "one\ncafé\r\nthree\n";
const BOTH = "one \ncafé\r\nthree\n";

const utf8 = (text) => Buffer.from(text).toString("latin1");
const latin1 = (text) => text;

const FILES = {
  "UTF-8": {},
  "UTF-8 with a BOM": { encode: (text) => utf8(`\ufeff${text}`) },
  "UTF-16": { encode: (text) => Buffer.from(`\ufeff${text}`, "utf16le").toString("latin1") },
  "a legacy encoding": { encode: latin1, settings: { "files.encoding": "windows1252" } },
  "a legacy encoding that is open as UTF-8": { encode: latin1, isMisread: true },
  "a mixed file": { text: BOTH },
  "an unsaved file": { isUnsaved: true },
  "a linked file": { isLinked: true, encode: latin1, isMisread: true },
  "a linked, unsaved file": { isLinked: true, isUnsaved: true },
  // A legacy encoding sends each change to the disk, where the editor's own protection does not reach.
  "a read-only file": {
    encode: latin1,
    settings: { "files.readonlyInclude": { "case-*/a.txt": true } },
    isReadOnly: true,
  },
};

const ROUTES = {
  "a quick fix": { run: (uri) => quickFix(uri, 1, "Remove trailing whitespace") },
  "Fix All in File": { run: () => commands.executeCommand("hemline.fixAll") },
  "fix on save": { run: save, settings: FIX_ON_SAVE, saves: true, isEditorsOwnSave: true },
  "a conversion": {
    run: (uri) => commands.executeCommand("hemline.convertLineEndings", uri, "LF"),
    text: ODD_ENDING,
    saves: true,
  },
  "Fix All in Workspace": { run: () => commands.executeCommand("hemline.fixAllInWorkspace") },
};

function fixedByCommandLine(stored) {
  const at = project({ "a.txt": stored }, tmpdir());
  const bin = join(extensions.getExtension("hemline.hemline").extensionPath, "dist/hemline.js");
  execFileSync(process.env.HEMLINE_NODE, [bin, "check", "--fix"], { cwd: at(".").fsPath, stdio: "pipe" });
  const fixed = onDisk(at("a.txt"));
  rmSync(at(".").fsPath, { recursive: true });
  assert.notEqual(fixed, stored);
  return fixed;
}

async function follow(route, file) {
  const { encode = utf8 } = file;
  const text = route.text ?? file.text ?? BLANK;
  const at = project({ "a.txt": encode(text) });
  const [real, uri] = [at("a.txt"), at(file.isLinked ? "link.txt" : "a.txt")];
  if (file.isLinked) symlinkSync("a.txt", uri.fsPath);
  await configure({ ...file.settings, ...route.settings });
  const editor = await show(uri);
  await eventually(() => assert.notDeepEqual(problemsOf(uri), []));
  if (file.isUnsaved) await typeAt(editor, 3, 1, "typed ");
  // No extension can stop the editor's own save, so the warning before it is all that there is to check.
  if (file.isMisread) await saysSoon(/^Saving \w+\.txt will damage it/);
  if (file.isMisread && route.isEditorsOwnSave) return;

  await route.run(uri);
  if (file.isReadOnly) {
    if (!route.isEditorsOwnSave) await saysSoon(/^a\.txt was not changed: files\.readonlyInclude makes it read-only/);
    assert.deepEqual([onDisk(real), editor.document.isDirty], [encode(text), false]);
    assert.doesNotMatch(said().join("\n"), /converted to|applied|Hemline fixed/);
    return;
  }
  if (file.isUnsaved && !route.saves) assert.equal(onDisk(real), encode(text));
  if (route.saves) assert.equal(editor.document.isDirty, false);
  else if (editor.document.isDirty) assert.ok(await editor.document.save());
  assert.equal(onDisk(real), fixedByCommandLine(encode(file.isUnsaved ? text.replace("three", "typed three") : text)));
}

describe("the command line's bytes, or a true refusal:", () => {
  beforeEach(removeEarlierCases);
  for (const [routeName, route] of Object.entries(ROUTES)) {
    for (const [fileName, file] of Object.entries(FILES)) it(`${routeName} in ${fileName}`, () => follow(route, file));
  }
});

import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { BIN } from "../../scripts/project";
import { MANY_FILES } from "../../server/src/cli/tuning";
import { ENVIRONMENT, hemline, lacks, reported, run, tool } from "../support/programs";
import { scratch, textOf } from "../support/scratch";

const MANY = { "a.txt": "a \n".repeat(20_000) };
const HEMLINE = { NODE: process.execPath, BIN };
const inShell = (cwd, line) => run(tool("bash"), ["-o", "pipefail", "-c", line], { cwd, env: HEMLINE });

describe("--stdin-filename", () => {
  test("the name gives the language and the settings, and the file on disk is not read", () => {
    const folder = scratch({ "sub/.editorconfig": "[*.js]\nend_of_line = crlf\n", "sub/a.js": "on disk \n" });
    expect(reported(folder, ["--stdin-filename", "sub/a.js"], { input: "`\n\t`\n" })).toEqual([
      "sub/a.js:1 wrong-line-endings",
      "sub/a.js:2 tab-in-literal",
    ]);
  });

  test.each([
    ["mended", "a.txt", "caf\xe9 \r\n", "caf\xe9\r\n"],
    ["clean", "a.txt", "a\n", "a\n"],
    ["empty", "a.txt", "", ""],
    ["binary", "a.txt", "\0 \n", "\0 \n"],
    ["excluded", "vendor/a.txt", "a \n", "a \n"],
    ["long", "a.txt", "a \n".repeat(200_000), "a\n".repeat(200_000)],
  ])("with --fix, standard output holds only the bytes: %s", (_, name, input, wanted) => {
    const folder = scratch({ "hemline.json": '{ "exclude": ["vendor"] }', "a.txt": "on disk \n" });
    const options = { input: Buffer.from(input, "latin1"), encoding: "latin1" };
    const { status, stdout } = hemline(folder, ["check", "--fix", "--stdin-filename", name], options);
    expect([status, stdout, textOf(folder, "a.txt")]).toEqual([0, wanted, "on disk \n"]);
  });
});

describe("pipes", () => {
  test("output arrives whole through a slow pipe, and through a redirect", async () => {
    const folder = scratch(MANY);
    const child = spawn(process.execPath, [BIN, "check", "--format=json"], { cwd: folder, env: ENVIRONMENT });
    const chunks = [];
    for await (const chunk of child.stdout) await sleep(chunks.push(chunk) < 4 ? 200 : 1);
    const text = Buffer.concat(chunks).toString();
    expect(JSON.parse(text).findings).toHaveLength(20_000);
    inShell(folder, '"$NODE" "$BIN" check a.txt --format=json > report');
    expect(textOf(folder, "report")).toBe(text);
  });

  test("a closed pipe ends the run quietly, and does not turn findings into success", () => {
    expect(inShell(scratch(MANY), '"$NODE" "$BIN" check | head -n 1')).toMatchObject({ status: 1, stderr: "" });
  });

  test("output that cannot be written is exit 2", () => {
    expect(inShell(scratch(MANY), '"$NODE" "$BIN" check > /dev/full')).toMatchObject({
      status: 2,
      stderr: "hemline: cannot write the output: the disk is full\n",
    });
  });
});

describe.skipIf(lacks("script"))("on a terminal", () => {
  const scriptArgs = ["-qec", '"$NODE" "$BIN" check', "/dev/null"];
  const terminal = { ...HEMLINE, TERM: "xterm" };

  test("the report is in colour, unless NO_COLOR is set", () => {
    const cwd = scratch({ "a.txt": "a \n" });
    const shown = (env) => run(tool("script"), scriptArgs, { cwd, env: { ...terminal, ...env } }).stdout;
    expect(shown({})).toContain("\x1b[1;33mwarning");
    expect(shown({ NO_COLOR: "1" })).toContain("a.txt:1:2: warning");
    expect(hemline(cwd, ["check"], { env: terminal }).stdout).not.toContain("\x1b");
  });

  /** Nobody reads for a while, so the run waits on its first file's findings and is long on any machine. */
  async function slowRun(command, args) {
    const cwd = scratch({ ...MANY, "b.txt": "b \n" });
    const child = spawn(command, args, { cwd, env: { ...ENVIRONMENT, ...terminal } });
    await once(child.stdout, "readable");
    await sleep(700);
    const [out, error] = await Promise.all([child.stdout.toArray(), child.stderr.toArray()]);
    return Buffer.concat([...out, ...error]).toString();
  }

  test("a long run shows progress there, and only there", async () => {
    expect(await slowRun(tool("script"), scriptArgs)).toContain("Checking files: 1 of 2\r\x1b[K");
    expect(await slowRun(process.execPath, [BIN, "check"])).not.toContain("Checking files");
  });
});

test("a run on enough files to tune the engine says nothing on standard error", () => {
  const files = Array.from({ length: MANY_FILES + 1 }, (_, number) => [`${number}.txt`, "a\n"]);
  expect(hemline(scratch(Object.fromEntries(files)), ["check"])).toMatchObject({ status: 0, stderr: "" });
});

import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { BIN, ROOT } from "../../scripts/project";
import { lacks, output, tool } from "../support/programs";
import { scratch, writeFiles } from "../support/scratch";
import { eventually, IS_WINDOWS, start } from "./support";

async function buildAndServe(cwd, env) {
  output(tool("zig"), ["build"], { cwd, env });
  const { child, printed } = start(join(cwd, "zig-out/bin/zig-server"), ["0"]);
  await eventually(printed).toMatch(/http:\/\/127\.0\.0\.1:\d+\//);
  const origin = /http:\S+/.exec(printed())[0];
  return { child, request: (path, options) => fetch(origin + path, options) };
}

test.skipIf(IS_WINDOWS || lacks("zig"))("the example serves its site live, and a build picks up changes", async () => {
  const root = scratch();
  const cwd = join(root, "examples/zig-server");
  cpSync(join(ROOT, "examples/zig-server"), cwd, { recursive: true, filter: (path) => !/zig-(cache|out)$/.test(path) });
  mkdirSync(join(root, "bin"));
  symlinkSync(BIN, join(root, "bin/hemline"));
  const env = { PATH: join(root, "bin") + delimiter + process.env.PATH };
  output(tool("zig"), ["fmt", "--check", "."], { cwd });

  const first = await buildAndServe(cwd, env);
  const page = await first.request("item/7?query", { headers: { "accept-encoding": "br" } });
  expect(await page.text()).toBe(readFileSync(join(cwd, "site/index.html"), "utf8"));
  const headers = Object.fromEntries(page.headers);
  expect(headers).toMatchObject({ "content-type": "text/html; charset=utf-8", "content-encoding": "br" });
  const revisit = { headers: { "accept-encoding": "br", "if-none-match": headers.etag } };
  expect((await first.request("", revisit)).status).toBe(304);
  expect(await (await first.request("_app/style.css", { headers: { range: "bytes=0-3" } })).text()).toBe("body");
  expect((await first.request("new%20page.txt")).status).toBe(404);
  expect((await first.request("", { method: "POST", body: "x" })).status).toBe(405);

  async function expectChanges({ request, child }) {
    expect(await (await request("", revisit)).text()).toBe("edited");
    expect(await (await request("new%20page.txt")).text()).toBe("added");
    expect((await request("_app/style.css")).status).toBe(404);
    child.kill();
  }
  writeFiles(cwd, { "site/index.html": "edited", "site/new page.txt": "added" });
  rmSync(join(cwd, "site/_app/style.css"));
  await expectChanges(first);

  // Without the folder, the server has only what this build embedded.
  const second = await buildAndServe(cwd, env);
  rmSync(join(cwd, "site"), { recursive: true });
  await expectChanges(second);
});

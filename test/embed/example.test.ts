import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { BIN, ROOT } from "../../scripts/project";
import { lacks, output, tool } from "../support/programs";
import { scratch, writeFiles } from "../support/scratch";
import { eventually, IS_WINDOWS, sha256, start } from "./support";

async function buildAndServe(cwd, env) {
  output(tool("zig"), ["build"], { cwd, env });
  const { child, printed } = start(join(cwd, "zig-out/bin/zig-server"), ["0"]);
  await eventually(printed).toMatch(/http:\/\/127\.0\.0\.1:\d+\//);
  const origin = /http:\S+/.exec(printed())[0];
  return { child, request: (path, options) => fetch(origin + path, options) };
}

test.skipIf(IS_WINDOWS || lacks("zig"))("the example serves its site, and a build picks up changes", async () => {
  const root = scratch();
  const cwd = join(root, "examples/zig-server");
  cpSync(join(ROOT, "examples/zig-server"), cwd, { recursive: true, filter: (path) => !/zig-(cache|out)$/.test(path) });
  mkdirSync(join(root, "bin"));
  symlinkSync(BIN, join(root, "bin/hemline"));
  const env = { PATH: join(root, "bin") + delimiter + process.env.PATH };
  output(tool("zig"), ["fmt", "--check", "."], { cwd });

  const first = await buildAndServe(cwd, env);
  const html = readFileSync(join(cwd, "site/index.html"), "utf8");
  const etag = `"${sha256(html)}"`;
  const page = await first.request("?query");
  expect(await page.text()).toBe(html);
  expect(Object.fromEntries(page.headers)).toMatchObject({ "content-type": "text/html", etag });
  expect((await first.request("", { headers: { "if-none-match": etag } })).status).toBe(304);
  expect((await first.request("_app/style.css")).headers.get("content-type")).toBe("text/css");
  expect((await first.request("new%20page.txt")).status).toBe(404);
  expect((await first.request("", { method: "POST", body: "x" })).status).toBe(405);
  first.child.kill();

  writeFiles(cwd, { "site/index.html": "edited" });
  const second = await buildAndServe(cwd, env);
  expect(await (await second.request("", { headers: { "if-none-match": etag } })).text()).toBe("edited");
  second.child.kill();

  writeFiles(cwd, { "site/new page.txt": "added" });
  rmSync(join(cwd, "site/_app/style.css"));
  const third = await buildAndServe(cwd, env);
  expect(await (await third.request("new%20page.txt")).text()).toBe("added");
  expect((await third.request("_app/style.css")).status).toBe(404);
});

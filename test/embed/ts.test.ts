import { mkdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/project";
import { output } from "../support/programs";
import { dumpOf, embed, hex, project, STRICTEST_TYPESCRIPT, sortedPaths, TRICKY_FILES } from "./support";

const TYPES = `import { type EmbeddedPath, get } from "./assets";
export const known: EmbeddedPath = "index.html";
// @ts-expect-error
export const unknown: EmbeddedPath = "idnex.html";
export const bytes: Uint8Array<ArrayBuffer> = get("index.html").data;
// @ts-expect-error
export const missing: Uint8Array = get("idnex.html").data;
`;

function compile(cwd, lib) {
  const options = [...STRICTEST_TYPESCRIPT, "--lib", lib];
  output(process.execPath, [join(ROOT, "node_modules/typescript/bin/tsc"), ...options, "main.ts"], { cwd });
}

/** Runs the compiled module with nothing of Node's but `atob`, as in a browser. */
function load(cwd, decode = atob) {
  const exports = {};
  runInNewContext(readFileSync(join(cwd, "assets.js"), "utf8"), { exports, atob: decode });
  return exports;
}

test("the ts target passes the strictest tsc and gives every byte back, decoding on first use", () => {
  const cwd = project(TRICKY_FILES, { "main.ts": TYPES });
  embed(cwd, "site", "--out", "assets.ts");
  compile(cwd, "ES2020");
  let decoded = 0;
  const { paths, get, list } = load(cwd, (text) => {
    decoded++;
    return atob(text);
  });
  expect([...paths]).toEqual(sortedPaths(TRICKY_FILES));
  expect(list()).toHaveLength(paths.length);
  expect(get("index.html").mime).toBe("text/html");
  expect(decoded).toBe(0);
  expect(get("index.html").data).toBe(get("index.html").data);
  expect(decoded).toBe(1);
  const dump = paths.map(get).map(({ path, sha256, data }) => `${hex(path)} ${sha256} ${hex(data)}\n`);
  expect(dump.join("")).toBe(dumpOf(TRICKY_FILES));
  expect(["img", "img/", "img/deep", "im", "img.txt"].map((dir) => list(dir).length)).toEqual([2, 2, 1, 0, 0]);
  expect(["toString", "img", ""].map(get)).toEqual([undefined, undefined, undefined]);
});

test("the ts target compiles for an empty folder, beside the DOM's types", () => {
  const cwd = project({}, { "main.ts": 'export * from "./assets";' });
  mkdirSync(join(cwd, "site"));
  embed(cwd, "site", "--out", "assets.ts");
  compile(cwd, "ES2020,DOM");
  expect(load(cwd).list("")).toHaveLength(0);
});

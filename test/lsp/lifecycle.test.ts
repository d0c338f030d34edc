import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CancellationTokenSource, ErrorCodes, LSPErrorCodes } from "vscode-languageserver-protocol";
import { git } from "../support/programs";
import { scratch } from "../support/scratch";
import { Client, EXTENSION, PULLING, PUSHING, serve, serveOpen } from "./client";

test("exit after shutdown is 0, and requests in between are refused", async () => {
  const client = await serveOpen({ "a.txt": "a \n" });
  expect(await client.request("shutdown")).toBeNull();
  await expect(client.pull("a.txt")).rejects.toMatchObject({ code: ErrorCodes.InvalidRequest });
  await client.notify("exit");
  expect(await client.exitCode).toBe(0);
});

test("exit without shutdown is 1", async () => {
  const client = await serve();
  await client.notify("exit");
  expect(await client.exitCode).toBe(1);
});

test("the server ends when its editor goes away", async () => {
  const client = await serveOpen({ "a.txt": "a \n" });
  await client.pull("a.txt");
  client.process.stdin.end();
  expect(await client.exitCode).toBe(1);
});

test("a request before initialize is refused", async () => {
  const client = new Client(scratch());
  await expect(client.pull("a.txt")).rejects.toMatchObject({ code: ErrorCodes.ServerNotInitialized });
});

test("only an editor that can pull is offered it, and only one that can watch is asked to", async () => {
  const [pulling, pushing] = [await serve({}, PULLING), await serve({}, PUSHING)];
  await Promise.all([pulling.pull("a.txt"), pushing.actions("a.txt", 1)]);
  expect(pulling.capabilities.diagnosticProvider).toMatchObject({ identifier: "hemline" });
  expect(pushing.capabilities.diagnosticProvider).toBeUndefined();
  expect(pulling.registrations.map(({ method }) => method)).toContain("workspace/didChangeWatchedFiles");
  expect(pushing.registrations).toEqual([]);
});

test("a check of the workspace reports progress, and answers its cancellation", async () => {
  const files = Object.fromEntries(Array.from({ length: 400 }, (_, index) => [`${index}.txt`, "a \n".repeat(2000)]));
  const client = await serve(files, EXTENSION);
  const source = new CancellationTokenSource();
  client.connection.onProgress({}, "token", () => source.cancel());
  await expect(
    client.request("hemline/checkWorkspace", { workDoneToken: "token" }, source.token),
  ).rejects.toMatchObject({ code: LSPErrorCodes.RequestCancelled });
  await client.open("0.txt", "b \n");
  expect(await client.problems("0.txt")).toEqual(["1:2 trailing-whitespace"]);
});

test("malformed messages get an error, and the server goes on", async () => {
  const client = await serveOpen({ "a.txt": "a \n" });
  await expect(client.request("no/such/method", {})).rejects.toMatchObject({ code: ErrorCodes.MethodNotFound });
  await expect(client.request("textDocument/codeAction", {})).rejects.toThrow();
  await expect(client.request("workspace/executeCommand", { command: "constructor" })).rejects.toThrow("no command");
  await client.notify("textDocument/didOpen", {});
  await client.notify("textDocument/didChange", { textDocument: { uri: client.uri("never.txt") }, contentChanges: [] });
  expect(await client.actions("a.txt", 500, { only: ["quickfix"] })).toEqual([]);
  expect(await client.problems("a.txt")).toEqual(["1:2 trailing-whitespace"]);
});

test("a file that cannot be checked says why, and the others are still checked", async () => {
  const client = await serve({ "a.txt": "a \n", "bad/b.txt": "b \n", "bad/hemline.json": "{" }, EXTENSION);
  await client.open("bad/b.txt");
  await client.open("a.txt");
  expect(await client.pull("bad/b.txt")).toMatchObject([{ message: expect.stringContaining("hemline.json has a") }]);
  expect(await client.actions("bad/b.txt", 1)).toEqual([]);
  expect(await client.problems("a.txt")).toEqual(["1:2 trailing-whitespace"]);
});

test.skipIf(process.platform === "win32").each([
  ["a trusted workspace starts Git", false],
  ["restricted mode starts no program", true],
])("%s", async (_title, isRestricted) => {
  // Only Git can tell whether it tracks the ignored file.
  const folder = scratch({ "a.txt": "a \n", "b.log": "b \n", ".gitignore": "*.log\n" });
  git(folder, "init", "-q");
  const trace = join(folder, ".git", "trace");
  const client = new Client(folder, { GIT_TRACE: trace });
  await client.initialize({ ...PULLING, initializationOptions: { isHemlineExtension: true, isRestricted } });
  expect(await client.request("hemline/checkWorkspace", {})).toMatchObject({ findings: 1, failures: [] });
  expect(existsSync(trace)).toBe(!isRestricted);
});

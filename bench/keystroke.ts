// How long `hemline server --stdio` takes from a keystroke to fresh diagnostics, as an editor sees it.
import { spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  createProtocolConnection,
  type Diagnostic,
  type FullDocumentDiagnosticReport,
  type ProtocolConnection,
  PublishDiagnosticsNotification,
} from "vscode-languageserver-protocol/node";
import { BIN } from "../scripts/project";
import { type BufferPlan, PlanFixAllRequest } from "../server/src/protocol/mending";

interface Sample {
  readonly name: string;
  readonly file: string;
  readonly text: string;
}

/** `pull` sends each change alone, as the extension does. `push` sends the whole text, as other editors must. */
type Mode = "pull" | "push";

const KEYSTROKES = 300;
const TYPED = "the quick brown fox ";

/** Ten lines each. The tab in the literal makes every check lex the whole file. */
const TYPESCRIPT = `// Returns the row for one item of the order.
export function row(item: Item, index: number): string {
  const share = item.price / total / 100;
  if (/^[a-z]+$/.test(item.name) && index > 0) {
    return \`<tr><td>\${item.name}</td>
      <td>\${share.toFixed(2)}</td></tr>\`;
  }
  return "none";
}

`;
const ZIG = `// Prints the row for one item of the order.
pub fn row(item: Item, writer: *std.Io.Writer) !void {
    const pattern =
        \\\\<tr><td>{s}</td>
        \\\\<td>{d}</td></tr>
    ;
    if (item.price > 0) try writer.print(pattern, .{ item.name, item.price });
    try writer.writeAll("none");
}

`;

/** A blank and a tab in every hundredth block. */
function program(block: string): string {
  const faulty = block.replace("<td>", "<td>\t").replace("{\n", "{ \n");
  return (faulty + block.repeat(99)).repeat(10);
}

const FLOOD: Sample = { name: "100,000 findings", file: "flood.ts", text: "// line \n".repeat(100_000) };
const SAMPLES: readonly Sample[] = [
  { name: "10,000 lines of TypeScript", file: "a.ts", text: program(TYPESCRIPT) },
  { name: "10,000 lines of Zig", file: "a.zig", text: program(ZIG) },
  FLOOD,
];

async function withOpenFile<Result>(
  { file, text }: Sample,
  mode: Mode,
  work: (connection: ProtocolConnection, uri: string) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), "hemline-bench-"));
  const server = spawn(process.execPath, [BIN, "server", "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  try {
    writeFileSync(join(folder, file), text);
    connection.listen();
    await connection.sendRequest("initialize", {
      processId: null,
      rootUri: pathToFileURL(folder).href,
      capabilities: mode === "pull" ? { textDocument: { diagnostic: {} } } : {},
      initializationOptions: { isHemlineExtension: mode === "pull" },
    });
    await connection.sendNotification("initialized", {});
    const uri = pathToFileURL(join(folder, file)).href;
    await connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri, languageId: "", version: 0, text },
    });
    return await work(connection, uri);
  } finally {
    connection.dispose();
    server.kill();
    rmSync(folder, { recursive: true, force: true });
  }
}

async function pull(connection: ProtocolConnection, uri: string): Promise<Diagnostic[]> {
  const params = { textDocument: { uri } };
  return (await connection.sendRequest<FullDocumentDiagnosticReport>("textDocument/diagnostic", params)).items;
}

function pushed(connection: ProtocolConnection, wanted: number): Promise<Diagnostic[]> {
  return new Promise((resolve) => {
    connection.onNotification(PublishDiagnosticsNotification.type, ({ version, diagnostics }) => {
      if (version === wanted) resolve(diagnostics);
    });
  });
}

/** Types at the end of the first line, and returns the milliseconds that each keystroke took. None is left out. */
function typeInto(sample: Sample, mode: Mode): Promise<number[]> {
  return withOpenFile(sample, mode, async (connection, uri) => {
    const diagnosticsOf = (version: number): Promise<Diagnostic[]> =>
      mode === "pull" ? pull(connection, uri) : pushed(connection, version);
    await diagnosticsOf(0);
    const times: number[] = [];
    let { text } = sample;
    for (let version = 1; version <= KEYSTROKES; version++) {
      const key = TYPED.charAt((version - 1) % TYPED.length);
      const caret = { line: 0, character: text.indexOf("\n") };
      text = text.slice(0, caret.character) + key + text.slice(caret.character);
      const contentChanges = [mode === "pull" ? { range: { start: caret, end: caret }, text: key } : { text }];
      const start = performance.now();
      void connection.sendNotification("textDocument/didChange", { textDocument: { uri, version }, contentChanges });
      const diagnostics = await diagnosticsOf(version);
      times.push(performance.now() - start);
      const seesBlank = diagnostics.some(({ code, range }) => code !== undefined && range.start.line === 0);
      if (seesBlank !== (key === " ")) throw new Error(`The diagnostics after keystroke ${version} are stale.`);
    }
    return times.sort((a, b) => a - b);
  });
}

function fixAll(sample: Sample): Promise<string> {
  return withOpenFile(sample, "pull", async (connection, uri) => {
    await pull(connection, uri);
    const start = performance.now();
    const { edits } = await connection.sendRequest<BufferPlan>(PlanFixAllRequest.method, { uri });
    return `${edits.length.toLocaleString("en")} edits in ${(performance.now() - start).toFixed(0)} ms`;
  });
}

export async function benchKeystroke(): Promise<void> {
  console.log(`\nFrom a keystroke to fresh diagnostics, over stdio (${KEYSTROKES} keystrokes)`);
  for (const sample of SAMPLES) {
    for (const mode of ["pull", "push"] as const) {
      const times = await typeInto(sample, mode);
      const at = (share: number): string => `${times[Math.ceil(share * times.length) - 1]?.toFixed(1)} ms`;
      console.log(`  ${sample.name.padEnd(28)} ${mode}: median ${at(0.5)}, 95th percentile ${at(0.95)}`);
    }
  }
  console.log(`  ${FLOOD.name.padEnd(28)} fix-all: ${await fixAll(FLOOD)}`);
}

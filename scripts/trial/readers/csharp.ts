import { createHash } from "node:crypto";
import { existsSync, mkdtempSync, readdirSync, readFileSync, renameSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { requireTool, type Toolchain } from "../../tools";
import { askProgram, type LanguageReader, outputOf } from "../reader";

const DOTNET: Toolchain = { name: "dotnet", pinned: "dotnet-sdk=10", path: "lib/dotnet/dotnet" };
const SOURCE = join(__dirname, "csharp.cs");
const ROSLYN = ["Microsoft.CodeAnalysis.dll", "Microsoft.CodeAnalysis.CSharp.dll"];

/** For every program that runs on .NET. Without the last two, it needs ICU and opens a socket for debuggers. */
export const DOTNET_ENV: NodeJS.ProcessEnv = {
  DOTNET_CLI_TELEMETRY_OPTOUT: "1",
  DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: "1",
  DOTNET_EnableDiagnostics: "0",
};

function entriesOf(folder: string): string[] {
  return readdirSync(folder).map((name) => join(folder, name));
}

function onlyEntryOf(...path: string[]): string {
  return entriesOf(join(...path))[0] as string;
}

/** Calls the compiler itself, since `dotnet build` would ask NuGet. The program is kept beside the SDK. */
function compiledReader(dotnet: string): string {
  const root = dirname(dotnet);
  const folder = join(root, `reader-${createHash("sha256").update(readFileSync(SOURCE)).digest("hex")}`);
  if (!existsSync(folder)) {
    const draft = mkdtempSync(`${folder}-`);
    const compiler = join(onlyEntryOf(root, "sdk"), "Roslyn", "bincore");
    for (const library of ROSLYN) symlinkSync(join(compiler, library), join(draft, library));
    symlinkSync(join(compiler, "csc.runtimeconfig.json"), join(draft, "reader.runtimeconfig.json"));
    const framework = entriesOf(onlyEntryOf(onlyEntryOf(root, "packs", "Microsoft.NETCore.App.Ref"), "ref"));
    const references = [...framework, ...entriesOf(draft)].filter((path) => path.endsWith(".dll"));
    const options = [`-out:${join(draft, "reader.dll")}`, ...references.map((path) => `-r:${path}`)];
    outputOf(dotnet, [join(compiler, "csc.dll"), ...options, SOURCE], { env: DOTNET_ENV });
    renameSync(draft, folder);
  }
  return join(folder, "reader.dll");
}

export const reader: LanguageReader = {
  name: "Roslyn",
  languages: ["C#"],
  tools: [DOTNET],
  resolvesEscapes: true,
  isFragile: () => false,
  read: (files) => askProgram(requireTool(DOTNET), [compiledReader(requireTool(DOTNET))], files, { env: DOTNET_ENV }),
};

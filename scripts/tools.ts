// Finds the real programs that the tests and the benchmark use, and installs those that are missing.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";

interface Recipe {
  /** The file name of the program, where that is not the name of the tool. */
  readonly program?: string;
  /** A conda-forge package. It wins over the PATH, because the tests need this version. */
  readonly pinned?: string;
  /** A conda-forge package, for when the PATH has no such program. */
  readonly conda?: string;
  /** A Debian package, for when the PATH has no such program. */
  readonly debian?: string;
}

const RECIPES = {
  zig: { pinned: "zig=0.15.2" },
  "zig-0.14": { pinned: "zig=0.14", program: "zig" },
  go: { pinned: "go-nocgo=1.26" },
  python: { pinned: "python=3.14" },
  ruby: { pinned: "ruby=4.0" },
  php: { pinned: "php=8.5" },
  lua: { pinned: "lua=5.4" },
  nvim: { pinned: "nvim=0.12" },
  rg: { pinned: "ripgrep=15" },
  actionlint: { pinned: "actionlint=1.7" },
  "pre-commit": { pinned: "pre-commit=4" },
  "code-server": { pinned: "code-server=4.114.0" },
  rustc: { conda: "rust=1.95" },
  java: { conda: "openjdk=17" },
  chromium: { debian: "chromium" },
  gcc: { debian: "build-essential" },
  "g++": { debian: "build-essential" },
  make: { debian: "make" },
  git: { debian: "git" },
  bash: { debian: "bash" },
  dash: { debian: "dash" },
  zsh: { debian: "zsh" },
  tar: { debian: "tar" },
  script: { debian: "bsdutils" },
} as const satisfies Record<string, Recipe>;

export type ToolName = keyof typeof RECIPES;
export const TOOL_NAMES = Object.keys(RECIPES) as ToolName[];

export const TOOLS_FOLDER: string =
  process.env.HEMLINE_TOOLS ?? join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "hemline-tools");

export function onPath(name: string): string | undefined {
  const file = process.platform === "win32" ? `${name}.exe` : name;
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, file))
    .find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
}

/** Written last, so that an interrupted install is made again. */
function stampOf(name: ToolName, spec: string): string {
  return join(TOOLS_FOLDER, name, `installed-${spec}`);
}

function fromConda(name: ToolName, spec: string | undefined): string | undefined {
  const { program = name }: Recipe = RECIPES[name];
  return spec && existsSync(stampOf(name, spec)) ? join(TOOLS_FOLDER, name, "bin", program) : undefined;
}

export function findTool(name: ToolName): string | undefined {
  const recipe: Recipe = RECIPES[name];
  return fromConda(name, recipe.pinned) ?? onPath(name) ?? fromConda(name, recipe.conda);
}

function runInstaller(command: string, args: readonly string[]): void {
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  const result = spawnSync(command, args, { env, encoding: "utf8", maxBuffer: 1 << 28 });
  if (result.status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${result.error ?? result.stderr}`);
}

function installFromConda(name: ToolName, spec: string): void {
  console.error(`Installing ${spec} from conda-forge into ${TOOLS_FOLDER}`);
  const prefix = join(TOOLS_FOLDER, name);
  rmSync(prefix, { recursive: true, force: true });
  mkdirSync(TOOLS_FOLDER, { recursive: true });
  runInstaller("micromamba", ["create", "-qy", "-p", prefix, "--override-channels", "-c", "conda-forge", spec]);
  writeFileSync(stampOf(name, spec), "");
}

function installFromDebian(name: string): void {
  console.error(`Installing Debian's ${name}`);
  runInstaller("apt-get", ["update"]);
  runInstaller("apt-get", ["install", "-y", "--no-install-recommends", name]);
}

/** Installs the program where this machine has a way to, and returns its path. */
export function installTool(name: ToolName): string | undefined {
  const recipe: Recipe = RECIPES[name];
  const spec = recipe.pinned ?? (onPath(name) ? undefined : recipe.conda);
  if (spec && !fromConda(name, spec) && onPath("micromamba")) installFromConda(name, spec);
  const canUseApt = process.getuid?.() === 0 && onPath("apt-get") !== undefined;
  if (recipe.debian && !onPath(name) && canUseApt) installFromDebian(recipe.debian);
  return findTool(name);
}

export function requireTool(name: ToolName): string {
  const path = installTool(name);
  if (!path) throw new Error(`${name} is missing. Install it, or put micromamba on the PATH.`);
  return path;
}

import { mkdirSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { output } from "../support/programs";
import { embed, embeddedPaths, IS_WINDOWS, project, refusal, sha256, TARGETS, tree } from "./support";

const keyLine = (kind) => `-----BEGIN ${kind}-----`;
const KEY = `${keyLine("RSA PRIVATE KEY")}\r\nTk9UIEEgS0VZ\r\n`;

const HELD_BACK = {
  ".DS_Store": "",
  ".env": "A=1",
  ".env.production": "A=1",
  ".git/HEAD": "ref",
  "account.json": `{\n  "private_key": "${keyLine("PRIVATE KEY")}\\nTk9U\\n"\n}`,
  "certs/it's [a] bundle.pem": `${keyLine("CERTIFICATE")}\n${KEY}`,
  id_ed25519: "",
  "img/Thumbs.db": "",
  "prod.env": "A=1",
  "server.key": "opaque",
  "sub/.env": "A=1",
  "tls.txt": KEY,
};

const LOOKALIKES = {
  ".environment": "",
  ".gitignore": "*",
  "cert.pem": `${keyLine("CERTIFICATE")}\n`,
  "docs.html": `<pre>\r\n${KEY}</pre>`,
  "id_rsa.pub": "ssh-rsa AAAA",
  "jose.js": `if (pem.startsWith("${keyLine("PRIVATE KEY")}")) {}`,
  "sky.env": "\0texture",
  "talk.key": "PK\x03\x04",
};

function pathsWith(cwd, ...args) {
  const { stderr } = embed(cwd, "site", "--out", "assets.zig", ...args);
  return { paths: embeddedPaths(join(cwd, "assets.zig")), notices: stderr.split("\n").filter(Boolean) };
}

describe("what is left out", () => {
  test("is secrets and litter, each with a notice, and not what only looks like them", () => {
    const { paths, notices } = pathsWith(project({ ...HELD_BACK, ...LOOKALIKES }));
    expect(paths).toEqual(Object.keys(LOOKALIKES));
    const named = notices.map((notice) => /^Left out site\/(.*) \(/.exec(notice)[1]);
    expect(named).toEqual(Object.keys(HELD_BACK).map((path) => path.replace("/HEAD", "")));
  });

  test.skipIf(IS_WINDOWS)("comes in, and nothing else does, when a notice's advice is pasted into a shell", () => {
    const cwd = project({ ...HELD_BACK, "index.html": "" });
    for (const [index, notice] of pathsWith(cwd).notices.entries()) {
      const words = output("sh", ["-c", `printf '%s\\n' ${/To embed it, add (.*)\.$/.exec(notice)[1]}`]);
      const { paths } = pathsWith(cwd, ...words.trimEnd().split("\n"));
      expect(paths).toEqual([Object.keys(HELD_BACK)[index], "index.html"].sort());
    }
  });

  test.skipIf(process.platform !== "linux")("includes pipes, and names that are not UTF-8", () => {
    const cwd = project({ a: "" });
    output("mkfifo", [join(cwd, "site/pipe")]);
    writeFileSync(Buffer.concat([Buffer.from(join(cwd, "site/caf")), Buffer.of(0xe9)]), "");
    expect(pathsWith(cwd)).toEqual({
      paths: ["a"],
      notices: [
        "Left out site/caf\ufffd (a name that is not UTF-8). To embed it, rename it.",
        "Left out site/pipe (a pipe, socket or device). To embed it, put a regular file in its place.",
      ],
    });
  });

  test.skipIf(IS_WINDOWS)("is named without sending control characters to the terminal", () => {
    const { notices } = pathsWith(project({ a: "", ".env.\x1b[2J\n::error::x": "" }));
    expect(notices).toEqual([expect.stringContaining("site/.env.\\x1b[2J\\n::error::x")]);
  });

  test.each(TARGETS)("is always the $name output itself", ({ args }) => {
    const cwd = join(project({ a: "a" }), "site");
    embed(cwd, ".", ...args);
    expect(embed(cwd, ".", ...args)).toMatchObject({
      stdout: expect.stringContaining("up to date: 1 file,"),
      stderr: "",
    });
  });
});

describe("globs", () => {
  const site = {
    ".env": "",
    ".git/HEAD": "",
    ".git/config": "",
    "a.html": "",
    "js/.env": "",
    "js/a.js": "",
    "js/a.js.map": "",
  };

  test.each([
    [["--include", "*.html"], ["a.html"]],
    [
      ["--include", "js"],
      ["js/a.js", "js/a.js.map"],
    ],
    [["--include", "./js/**", "--include", "!*.map"], ["js/a.js"]],
    [
      ["--include", "!*.map"],
      ["a.html", "js/a.js"],
    ],
    [
      ["--include", "**", "--include", ".*"],
      ["a.html", "js/a.js", "js/a.js.map"],
    ],
    [["--exclude", "*.map", "--exclude", "/a.html"], ["js/a.js"]],
    [
      ["--exclude", "js/", "--include", ".env*"],
      [".env", "a.html"],
    ],
    [
      ["--include", "*.html", "--include", ".git/HEAD"],
      [".git/HEAD", "a.html"],
    ],
    [
      ["--include", ".env.absent"],
      ["a.html", "js/a.js", "js/a.js.map"],
    ],
  ])("%j gives %j", (args, paths) => {
    expect(pathsWith(project(site, { ".gitignore": "site\n*.js\n" }), ...args).paths).toEqual(paths);
  });

  test("are named when they match nothing for a likely mistake, and not otherwise", () => {
    const cwd = project({ "a.map": "", "docs/b": "", "site/c": "", "{x,y}": "" });
    const globs = ["site/docs", "*.{map,md}", "site/c", "{x,y}", "*.absent"];
    expect(pathsWith(cwd, ...globs.flatMap((glob) => ["--exclude", glob]))).toEqual({
      paths: ["a.map", "docs/b"],
      notices: [
        "The glob site/docs matches nothing: globs start inside site, so leave that part out.",
        expect.stringContaining("The glob *.{map,md} matches nothing: as in .gitignore, braces are plain text."),
      ],
    });
  });

  test("silence the notice for what they exclude", () => {
    expect(pathsWith(project(site), "--exclude", ".*").notices).toEqual([]);
  });
});

describe.skipIf(IS_WINDOWS)("symbolic links", () => {
  function linked() {
    const cwd = project({ "real/a": "a" }, { "shared/b": "b", ".env": "A=1" });
    const links = { again: "real", broken: "nowhere", config: "../.env", file: "real/a", out: "../assets.zig" };
    for (const [name, target] of Object.entries({ ...links, "real/up": "..", self: "self", shared: "../shared" })) {
      symlinkSync(target, join(cwd, "site", name));
    }
    symlinkSync("../site", join(cwd, "shared/back"));
    return cwd;
  }

  test("are left out by default", () => {
    const { paths, notices } = pathsWith(linked());
    expect(paths).toEqual(["real/a"]);
    expect(notices.filter((notice) => notice.endsWith("add --follow-symlinks."))).toHaveLength(8);
  });

  test("are followed on request, but not round a loop, to a secret or to the output", () => {
    const cwd = linked();
    pathsWith(cwd);
    const { paths, notices } = pathsWith(cwd, "--follow-symlinks");
    expect(paths).toEqual(["again/a", "file", "real/a", "shared/b"]);
    const named = notices.map((notice) => /^Left out site\/(\S*)/.exec(notice)[1]);
    expect(named).toEqual(["again/up", "broken", "config", "real/up", "self", "shared/back"]);
  });

  test("that multiply without a loop meet the limit", () => {
    const cwd = project({});
    for (let level = 0; level <= 8; level++) mkdirSync(join(cwd, `${level}`));
    for (let link = 0; link < 80; link++) symlinkSync(`../${(link % 8) + 1}`, join(cwd, `${link % 8}/${link}`));
    expect(refusal(cwd, "0", "--out", "a.tar", "--follow-symlinks")).toContain("more than 100,000 files and folders");
  });
});

describe("line endings", () => {
  const binaries = {
    "late-nul.dat": `${"text\r\n".repeat(2000)}\n\0`,
    "no-nul.bin": "\x89PNG\r\n\x1a\n",
    "paper.pdf": "%PDF-1.4\r\n\n",
    "utf16.txt": Buffer.from("\u0a0d\r\n\n", "utf16le"),
  };
  const site = { ...binaries, "crlf.ts": "a\r\nb\r\n", "mixed.txt": Buffer.from("caf\xe9\r\nb\nc\rd", "latin1") };

  test("are kept, with a notice for a mixed text file", () => {
    expect(pathsWith(project(site)).notices).toEqual([
      "site/mixed.txt has mixed line endings, which are kept. To make them LF, add --eol lf.",
    ]);
  });

  test("become LF with --eol lf, in text alone, so that both checkouts give the same output", () => {
    const windows = project({ ...site, "large.txt": "ab\r\n".repeat(400_000).slice(1) });
    const unix = project({
      ...binaries,
      "crlf.ts": "a\nb\n",
      "mixed.txt": Buffer.from("caf\xe9\nb\nc\rd", "latin1"),
      "large.txt": "ab\n".repeat(400_000).slice(1),
    });
    expect(embed(windows, "site", "--out", "out/a.zig", "--eol", "lf").stderr).toBe("");
    embed(unix, "site", "--out", "out/a.zig");
    const hashes = (cwd) => tree(join(cwd, "out"), (path) => sha256(readFileSync(path)));
    expect(hashes(windows)).toEqual(hashes(unix));
  });
});

test("a folder past the size limit is refused, and nothing is written", () => {
  const cwd = project({ "a.txt": "a", "film.mp4": "" });
  truncateSync(join(cwd, "site/film.mp4"), 256 * 2 ** 20);
  expect(refusal(cwd, "site", "--out", "a.tar")).toMatch(/site is too large to embed: .* limit of 256 MiB/);
  expect(Object.keys(tree(cwd, () => ""))).toEqual(["site/a.txt", "site/film.mp4"]);
});

// Real SQL engines, as a `read` for `damage`. The servers listen on a Unix socket in a scratch folder, and nowhere else.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdirSync, readdirSync } from "node:fs";
import { userInfo } from "node:os";
import { join } from "node:path";
import { output, run, tool } from "./programs";
import { scratch } from "./scratch";

const NOBODY = 65534;
const SEPARATOR = "=== next script ===";

/** Runs each text as a script of its own in one session. A script that prints an error gives null. */
function readScripts(texts, { shell, command, include, separator }) {
  const folder = scratch(Object.fromEntries(texts.map((text, index) => [`${index}.sql`, text])));
  const input = texts.map((_, index) => `${include} ${index}.sql\n${separator}\n`).join("");
  // Through one pipe, an error stands beside the output of its own script.
  const { stdout } = run(tool("dash"), ["-c", 'exec "$@" 2>&1', "-", shell, ...command], { cwd: folder, input });
  const answers = stdout.split(`${SEPARATOR}\n`).slice(0, -1);
  if (answers.length !== texts.length)
    throw new Error(`${shell} ran ${answers.length} scripts:\n${stdout.slice(-500)}`);
  return answers.map((answer) => (/error/i.test(answer) ? null : answer));
}

/** Calls `use` once the server logs that it is ready, and stops the server afterwards. */
async function withServer(command, args, options, ready, use) {
  const server = spawn(command, args, { ...options, stdio: ["ignore", "ignore", "pipe"] });
  const exit = once(server, "exit");
  try {
    let log = "";
    await new Promise((resolve, reject) => {
      server.stderr.on("data", (chunk) => {
        log += chunk;
        if (log.includes(ready)) resolve();
      });
      exit.then(() => reject(new Error(`${command} stopped:\n${log}`)), reject);
    });
    return use();
  } finally {
    server.kill();
    await exit;
  }
}

export function withPostgreSql(use) {
  const version = Math.max(...readdirSync("/usr/lib/postgresql").map(Number));
  const program = (name) => `/usr/lib/postgresql/${version}/bin/${name}`;
  const folder = scratch();
  chmodSync(folder, 0o777);
  // PostgreSQL refuses to run as root.
  const options = { cwd: folder, env: { LC_ALL: "C" }, ...(process.getuid() === 0 && { uid: NOBODY, gid: NOBODY }) };
  output(program("initdb"), ["-D", "data", "-U", "test", "-A", "trust", "-E", "UTF8", "--no-sync"], options);
  // Nothing drains the log while a test waits for psql, so it must stay short.
  const settings = ["-D", "data", "-k", folder, "-p", "5432", "-F", "--listen_addresses=", "--log_min_messages=log"];
  const command = ["-XqAt", "-h", folder, "-p", "5432", "-U", "test", "postgres"];
  const psql = { shell: program("psql"), command, include: "\\i", separator: `\\echo ${SEPARATOR}` };
  return withServer(program("postgres"), settings, options, "ready to accept", () =>
    use((texts) => readScripts(texts, psql)),
  );
}

export function withMariaDb(use) {
  const folder = scratch();
  mkdirSync(join(folder, "data"));
  const socket = `--socket=${join(folder, "socket")}`;
  const storage = [`--datadir=${join(folder, "data")}`, "--skip-innodb", "--default-storage-engine=MyISAM"];
  const access = [socket, "--skip-networking", "--skip-grant-tables", `--user=${userInfo().username}`];
  const command = ["--no-defaults", socket, "--protocol=socket", "-BNfn"];
  const client = { shell: tool("mariadb"), command, include: "source", separator: `SELECT '${SEPARATOR}';` };
  return withServer(tool("mariadbd"), ["--no-defaults", ...storage, ...access], {}, "ready for connections", () =>
    use((texts) => readScripts(texts, client)),
  );
}

export function readWithSqlite(texts) {
  const command = ["-batch", "-init", "/dev/null", "-header"];
  return readScripts(texts, { shell: tool("sqlite3"), command, include: ".read", separator: `.print ${SEPARATOR}` });
}

// What VS Code loads. It writes each test's result to a file, for Vitest to report.
import { writeFileSync } from "node:fs";
import { join } from "node:path";

export async function run() {
  const { Mocha } = await import("mocha");
  const mocha = new Mocha({ timeout: 240_000, grep: process.env.HEMLINE_GREP, reporter: class {} });
  mocha.addFile(join(__dirname, "suites.js"));
  const results = [];
  await new Promise((resolve) => {
    mocha
      .run(resolve)
      .on("pass", (test) => results.push({ title: test.fullTitle() }))
      .on("pending", (test) => results.push({ title: test.fullTitle(), error: "It was skipped." }))
      .on("fail", (test, error) => results.push({ title: test.fullTitle(), error: error.stack ?? String(error) }));
  });
  writeFileSync(join(__dirname, "results.json"), JSON.stringify(results));
}

import { expect, test } from "vitest";
import { readWithSqlite, withMariaDb, withPostgreSql } from "../support/databases";
import { damage } from "../support/documents";
import { inEachEnding, literalTexts } from "../support/literal-samples";
import { describeWith } from "../support/toolchains";

/** Random text in each form at its `…`, with and without a sign of the dialect. */
function scripts(sign, forms, pieces) {
  const texts = literalTexts(["--", "/*", "*/", "#", '"', "''", "\\", "[", "]", ...pieces], 30);
  const statements = forms.flatMap((form) => texts.map((text) => `${form.replace("…", () => text)} \n`));
  return inEachEnding(statements.map((statement, index) => (index % 2 === 0 ? sign + statement : statement)));
}

const IN_ALL = [
  "SELECT '…' AS a, \n'b \n' AS b;",
  "SELECT /* … */ \n'a \n' AS a;",
  "SELECT 1 AS a, -- it's \n'…' AS b;",
];

describeWith(["pg_ctlcluster", "dash"], "with PostgreSQL", () => {
  test("fixes keep what a script prints", async () => {
    const forms = [
      ...IN_ALL,
      "SELECT E'…';",
      "SELECT E'a' \n'…';",
      "SELECT $$…$$;",
      "SELECT $a$…$a$ AS b$a$;",
      'SELECT row_to_json(t) FROM (SELECT 1 AS "a…") t;',
      "SELECT /* /* … */ ' \n*/ 5 # length('a \n');",
      "DISCARD TEMP; CREATE TEMP TABLE t (a text); \nCOPY t FROM stdin (DELIMITER '|'); \n…\n\\.\nTABLE t;",
    ];
    const texts = scripts("SELECT pg_catalog.pi(); \n", forms, ["$$", "$b$", "\\\\"]);
    expect(await withPostgreSql((read) => damage("a.sql", texts, read))).toEqual([]);
  });
});

describeWith(["sqlite3", "dash"], "with SQLite", () => {
  test("fixes keep what a script prints", () => {
    const forms = [
      ...IN_ALL,
      "SELECT 1 AS […];",
      "SELECT 1 AS `…`;",
      'SELECT 1 AS "…";',
      "SELECT /* /* */ '…*/' AS a;",
    ];
    expect(damage("a.sql", scripts("PRAGMA foreign_keys = ON; \n", forms, ["$$"]), readWithSqlite)).toEqual([]);
  });
});

describeWith(["mariadbd", "mariadb", "dash"], "with MariaDB", () => {
  test("fixes keep what a script prints", async () => {
    const forms = [...IN_ALL, 'SELECT "…";', "SELECT 1 #it's \n, '…';", "SELECT 1--length('…');", "SELECT /*! '…' */;"];
    const texts = scripts("/*!40101 DO 1 */; \n", forms, ["\\'", '\\"', "$$", "`"]);
    expect(await withMariaDb((read) => damage("a.sql", texts, read))).toEqual([]);
  });
});

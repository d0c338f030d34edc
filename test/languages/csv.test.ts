import { describe, expect, test } from "vitest";
import { damage, randomDocuments } from "../support/documents";
import { findings, fixed } from "../support/engine";
import { lacks, output, tool } from "../support/programs";

test.each([
  ["a.csv", 'id,note \r\n1,"top \nbottom" \r\n'],
  ["a.CSV", 'id;note\r\n1;"say ""a""\nb\rc"\r\n'],
  ["a.csv", '\ufeff"a\nb", "c\nd"\r\n1,2\r\n'],
  ["a.tsv", 'a\tb\t\n5" nail\t"x\r\ny"\t\n \n'],
])("%s has no finding in %j", (name, source) => {
  expect(findings(name, source)).toEqual([]);
});

test("converts the endings of records, and not those in a field", () => {
  expect(fixed("a.csv", 'a,b\r\n1,"x\ny"\r\n2,5" z\n3,w\r\n')).toBe('a,b\r\n1,"x\ny"\r\n2,5" z\r\n3,w\r\n');
});

test.each(['a,b\r\n1,2\r\n3,"x\ny\r\n', 'a,b\r\n1,2\r\n3,"x\\"y\nz"\r\n'])("doubts the quotes of %j", (source) => {
  expect(findings("a.csv", source)).toEqual([expect.stringMatching(/mixed-line-endings unsafe/)]);
});

describe.skipIf(lacks("python"))("with Python", () => {
  const script = `import csv, io, json, sys
read = lambda text: repr(list(csv.reader(io.StringIO(text, newline=""), delimiter=sys.argv[1])))
print(json.dumps([read(text) for text in json.load(sys.stdin)]))`;

  test.each([",", ";", "\t"])("fixes keep what the csv module reads with the separator %j", (separator) => {
    const fields = ["", "a", '"a', 'b"', '"a"', '""', '"a""', '5" x'];
    const documents = randomDocuments([fields, ["", separator], fields], { count: 600, most: 4 });
    const read = (texts) =>
      JSON.parse(output(tool("python"), ["-c", script, separator], { input: JSON.stringify(texts) }));
    expect(damage("a.csv", documents, read)).toEqual([]);
  });
});

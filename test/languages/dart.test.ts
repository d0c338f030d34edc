import { testLiteralCases } from "../support/literal-cases";
import { testEndings, testEscapes, testTabs, testTrimming } from "../support/literal-samples";

testLiteralCases("dart");

testTrimming("a.dart", {
  "a first line of blanks": "a = '''¬\n·\n''';¬\n",
  "a first line with a backslash": "a = '''\\¬\nb''';¬\n",
  "a first line with an escaped backslash": "a = '''\\\\·\nb''';¬\n",
  "a raw string's first line": 'a = r"""¬\n\\""";¬\n',
  "a string that its line cuts off": "a;¬\nb = '·\n';·\n",
});

testTabs("a.dart", {
  "a string": ["'''a\tb\n'''", "safe", "'''a\\tb\n'''"],
  "a string, after a backslash": ["'''a\\\tb\n'''", "safe", "'''a\\tb\n'''"],
  "a dropped first line": ["'''\t\na'''", "unreported"],
  "a raw string": ["r'''a\tb\n'''", "unsafe"],
});

testEndings("a.dart", {
  "a string": ["'''a\r\n'''", "safe"],
});

testEscapes("a.dart", {
  "a string": ["'§'", "\\u{200b}"],
  "a raw string": ["r'§'"],
});

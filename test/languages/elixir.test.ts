import { testLiteralCases } from "../support/literal-cases";
import { testEndings, testEscapes, testTabs, testTrimming } from "../support/literal-samples";

testLiteralCases("ex");

testTrimming("a.exs", {
  "a name that ends in a question mark": 'ok?"·\n"¬\n',
  "a space as a character": "a = ?·¬\nb = ?\\·\n",
  "a backslash as a character": 'a = [?\\\\, ??, ?\\"]¬\n',
  "a sigil with a long name": "~HTML|#{·\n|¬\n",
  "a charlist and a quoted atom": "'a·\n'¬\n:\"b·\n\"¬\n~c'''¬\n'·\n'''¬\n",
  "an escaped blank in a word list": "~w(a\\·\nb¬\n)¬\n",
  documentation: '@doc """¬\na·\n"""¬\n',
  "a default argument": "def f(a \\\\¬\n1)¬\n",
});

testTabs("a.exs", {
  "a here-doc": ['"""\n\ta\tb\n\t"""', "safe", '"""\n\ta\\tb\n\t"""'],
  "a regular expression": ["~r/a\tb\n/", "unsafe"],
  "an upper-case sigil": ["~S(a\tb\n)", "unsafe"],
  "a word list": ["~w(a\tb\n)", "unreported"],
});

testEndings("a.exs", {
  "a string": ['"\r\n"', "unsafe"],
});

testEscapes("a.exs", {
  "a string": ['"§"', "\\u{200b}"],
  "an upper-case sigil": ['~S"§"'],
});

import { testLiteralCases } from "../support/literal-cases";
import { testEndings, testEscapes, testTabs, testTrimming } from "../support/literal-samples";

testLiteralCases("groovy");

testTrimming("a.groovy", {
  "a dollar-slashy string": 'a = $/b·\n$/$ $$ / "·\n/$¬\n',
  "holes in slashy strings": "a = /${b +¬\nc}·\n/¬\nd = $/${e +¬\nf} $${·\n/$¬\n",
  divisions: 'a = b[0] / 2¬\nc = d++ / 2¬\ne = "f" / 2¬\ng = h /* */ / 2¬\ni$/2¬\n',
  "a slashy string after return": "return /a·\n/¬\n",
  "a slashy string after a colon and a comment": "f(a: // b¬\n/c·\n/)¬\n",
  "a slash that starts a line after a value": "a = b¬\n/ c·\n/·\n",
  "a keyword as a property": "a¬\nb.in / 2·\nc / 2·\n",
  "a continued short string": "a = 'b\\\nc'¬\n",
  "a backslash and a blank in a slashy string": "a = /b\\·\n/¬\n",
  "a backslash and a blank in code": "a¬\nb \\·\nc\n",
  "a quote before the closer": 'a = """b·\n""""¬\n',
});

testTabs("a.groovy", {
  "three quotes": ["'''a\tb\n'''", "safe", "'''a\\tb\n'''"],
  "a slashy string": ["a = /b\tc\n/", "unsafe"],
});

testEndings("a.groovy", {
  "three quotes": ["'''\r\n'''", "safe"],
});

testEscapes("a.groovy", {
  "a string": ["'§'", "\\u200b"],
});

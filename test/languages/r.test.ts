import { reader } from "../../scripts/trial/readers/r";
import { testLiteralCases } from "../support/literal-cases";
import { testEndings, testEscapes, testTabs, testTrimming } from "../support/literal-samples";
import { compareWithReader } from "../support/real-readers";

testLiteralCases("r");

testTrimming("a.R", {
  "operators that hold marks": 'a %\'% b %#% "·\n"¬\n',
  "a name that ends in r": 'bar"(\\"·\n"¬\n',
  "a function written with a backslash": "\\(a) a¬\n",
  "Rebol, which has the same extension": "REBOL []\na: {·\n}\n",
});

testTabs("a.R", {
  "a string": ['"a\tb\n"', "safe", '"a\\tb\n"'],
  "a raw string": ['r"(a\tb\n)"', "unsafe"],
});

testEndings("a.R", {
  "a string": ['"\r\n"', "safe"],
});

testEscapes("a.R", {
  "a string": ['"§"', "\\u200b"],
  "a string with a byte's escape": ['"\\x41§"'],
});

compareWithReader(reader, "a.R", {
  frames: ['"§" \n', "'§' \n", "`a§` \n", 'r"(§)" \n', "R'--[§]--' \n", "f(b§) \n"],
  pieces: ["\\", "\\\\", '\\"', "\\'", "\\x41", '# "', " %'% b", " %#% b", ',r"{ \n}"', ')"', ",' \n'"],
  conversions: ['"\n"\n', '"\\\n"\n', 'r"(\n)"\n', "`a\nb`\n", "f(\n)\n"],
});

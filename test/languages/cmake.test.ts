import { testLiteralCases } from "../support/literal-cases";
import { testEndings, testTabs, testTrimming } from "../support/literal-samples";

testLiteralCases("cmake");

testTrimming("a.cmake", {
  "brackets inside an argument": "f(a[[¬\nb]])¬\n",
  "brackets after an escaped space": "f(a\\ [[¬\nb]])¬\n",
  "two hashes before brackets": '##[[¬\nf("·\n")¬\n',
  "only the first blank is escaped": "f(a\\·¬\n)¬\n",
  "an escaped backslash": "f(a\\\\¬\n)¬\n",
  "brackets right after a quote": 'f()¬\nf(a"b"[[·\n]])·\n',
});

testTabs("a.cmake", {
  "a quoted argument": ['f("a\tb\n")', "safe", 'f("a\\tb\n")'],
  "a bracket argument": ["f([[a\tb\n]])", "unsafe"],
});

testEndings("a.cmake", {
  "a quoted argument": ['f("\r\n")', "safe"],
});

// Perl cannot parse a file without running parts of it, so PPI stands in for it.
import { join } from "node:path";
import { requireTool, type Toolchain } from "../../tools";
import { closesHereDoc } from "../here-docs";
import { askProgram, type LanguageReader } from "../reader";

const PPI: Toolchain = { name: "ppi", debian: "libppi-perl", path: "/usr/share/perl5/PPI.pm", onDemand: true };

export const reader: LanguageReader = {
  name: "PPI and Pod::Simple",
  languages: ["Perl"],
  tools: ["perl", PPI],
  isFragile: closesHereDoc,
  read: (files) => askProgram(requireTool("perl"), [join(__dirname, "perl.pl")], files),
};

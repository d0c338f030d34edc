import { join } from "node:path";
import { requireTool } from "../../tools";
import { closesHereDoc } from "../here-docs";
import { askProgram, type LanguageReader } from "../reader";

export const reader: LanguageReader = {
  name: "Prism",
  languages: ["Ruby"],
  tools: ["ruby"],
  resolvesEscapes: true,
  isFragile: (line, text) => line.endsWith("\\") || line === "__END__" || closesHereDoc(line, text),
  read: (files) => askProgram(requireTool("ruby"), [join(__dirname, "ruby.rb")], files),
};

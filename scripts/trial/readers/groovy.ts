import { requireTool, type Toolchain } from "../../tools";
import { askJava, jarsIn } from "../jvm";
import type { LanguageReader } from "../reader";

const GROOVY: Toolchain = {
  name: "groovy",
  pinned: "groovy=5.0",
  noDeps: true,
  path: "libexec/groovy/lib",
  onDemand: true,
};

export const reader: LanguageReader = {
  name: "Groovy's GroovyLangLexer",
  languages: ["Groovy"],
  tools: ["java", GROOVY],
  resolvesEscapes: true,
  read: (files) => askJava("GroovyReader", jarsIn(requireTool(GROOVY), /^groovy-\d/), files),
};

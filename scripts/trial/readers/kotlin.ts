import { requireTool, type Toolchain } from "../../tools";
import { askJava, jarsIn } from "../jvm";
import type { LanguageReader } from "../reader";

const KOTLIN: Toolchain = { name: "kotlin", pinned: "kotlin=2.3", noDeps: true, path: "libexec/kotlin/lib" };

export const reader: LanguageReader = {
  name: "Kotlin's KotlinLexer",
  languages: ["Kotlin"],
  tools: ["java", KOTLIN],
  resolvesEscapes: true,
  isFragile: () => false,
  read: (files) => askJava("KotlinReader", jarsIn(requireTool(KOTLIN), /^kotlin-(?:compiler|stdlib)\.jar/), files),
};

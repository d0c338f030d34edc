import { requireTool, type Toolchain } from "../../tools";
import { askJava, jarsIn } from "../jvm";
import type { LanguageReader } from "../reader";

/** conda-forge's 3.7.4 lacks the compiler's jars. */
const SCALA: Toolchain = {
  name: "scala",
  pinned: "scala3=3.4.2",
  noDeps: true,
  path: "libexec/scala3/lib",
  onDemand: true,
};
const JARS = /^(?:scala3-(?:compiler|library|interfaces)|scala-(?:library|asm)|tasty-core|compiler-interface)/;

export const reader: LanguageReader = {
  name: "Scala 3's Parsers.Parser",
  languages: ["Scala"],
  tools: ["java", SCALA],
  resolvesEscapes: true,
  isFragile: () => false,
  read: (files) => askJava("ScalaReader", jarsIn(requireTool(SCALA), JARS), files),
};

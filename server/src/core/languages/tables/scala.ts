import type { Language } from "../../model/language";
import { WITHOUT_LEXER } from "../unlexed/source";

export const scala: Language = {
  ...WITHOUT_LEXER,
  name: "Scala",
  extensions: ["scala", "sbt"],
  interpreters: ["scala"],
  editorIds: ["scala"],
  grammarScopes: ["source.scala"],
};

import type { Language } from "../../model/language";
import { WITHOUT_LEXER } from "../unlexed/source";

export const elixir: Language = {
  ...WITHOUT_LEXER,
  name: "Elixir",
  extensions: ["ex", "exs"],
  interpreters: ["elixir"],
  editorIds: ["elixir"],
  grammarScopes: ["source.elixir"],
};

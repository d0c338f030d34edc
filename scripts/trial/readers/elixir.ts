import { delimiter, dirname, join } from "node:path";
import { requireTool, type Toolchain } from "../../tools";
import { askProgram, type LanguageReader, type Reading } from "../reader";

const ELIXIR: Toolchain = { name: "elixir", pinned: "elixir=1.19", onDemand: true };

export const reader: LanguageReader = {
  name: "Elixir's Code.string_to_quoted",
  languages: ["Elixir"],
  tools: [ELIXIR],
  resolvesEscapes: true,
  read(files): (Reading | null)[] {
    const elixir = requireTool(ELIXIR);
    // The program is a script that looks for Erlang on the PATH.
    const env = { PATH: dirname(elixir) + delimiter + process.env.PATH, ELIXIR_ERL_OPTIONS: "+fnu +S 1 +sbwt none" };
    return askProgram(elixir, [join(__dirname, "elixir.exs")], files, { env });
  },
};

// Terraform cannot list a file's literals, so this calls the parser that it uses.
import { join } from "node:path";
import { requireTool, type Toolchain } from "../../tools";
import { askProgram, type LanguageReader } from "../reader";

const GOPATH = "/usr/share/gocode";
const HCL: Toolchain = {
  name: "hclsyntax",
  debian: "golang-github-hashicorp-hcl-v2-dev",
  path: `${GOPATH}/src/github.com/hashicorp/hcl/v2/hclsyntax`,
  onDemand: true,
};

export const reader: LanguageReader = {
  name: "HashiCorp's hclsyntax",
  languages: ["HCL"],
  tools: ["go", HCL],
  resolvesEscapes: true,
  isFragile: (line) => /<<-?[\w-]+$/.test(line),
  read: (files) =>
    askProgram(requireTool("go"), ["run", join(__dirname, "hcl.go")], files, {
      env: { GOPATH, GO111MODULE: "off", GOTOOLCHAIN: "local", CGO_ENABLED: "0" },
    }),
};

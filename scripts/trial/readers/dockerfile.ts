// No builder prints what it has parsed, so this calls the parser that Buildah uses. Debian's release of it has no
// here-docs, and rejects a file with one. The tests compare those with Buildah itself.
import { join } from "node:path";
import { requireTool, type Toolchain } from "../../tools";
import { askProgram, type LanguageReader } from "../reader";

const GOPATH = "/usr/share/gocode";
const IMAGEBUILDER: Toolchain = {
  name: "imagebuilder",
  debian: "golang-github-openshift-imagebuilder-dev",
  path: `${GOPATH}/src/github.com/openshift/imagebuilder`,
  onDemand: true,
};

export const reader: LanguageReader = {
  name: "the parser of imagebuilder",
  languages: ["Dockerfile"],
  tools: ["go", IMAGEBUILDER],
  isFragile: () => false,
  read: (files) =>
    askProgram(requireTool("go"), ["run", join(__dirname, "dockerfile.go")], files, {
      env: { GOPATH, GO111MODULE: "off", GOTOOLCHAIN: "local", CGO_ENABLED: "0" },
    }),
};

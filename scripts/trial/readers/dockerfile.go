// For each path on standard input, prints the instructions of the Dockerfile.
package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"os"

	"github.com/openshift/imagebuilder/dockerfile/command"
	"github.com/openshift/imagebuilder/dockerfile/parser"
)

func read(source []byte) any {
	result, err := parser.Parse(bytes.NewReader(source))
	if err != nil {
		return nil
	}
	values := []string{}
	for _, node := range result.AST.Children {
		if _, isKnown := command.Commands[node.Value]; !isKnown {
			return nil
		}
		values = append(values, node.Dump())
	}
	return map[string]any{"values": values}
}

func main() {
	for paths := bufio.NewScanner(os.Stdin); paths.Scan(); {
		source, err := os.ReadFile(paths.Text())
		if err != nil {
			panic(err)
		}
		json.NewEncoder(os.Stdout).Encode(read(source))
	}
}

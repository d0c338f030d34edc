// For each path on standard input, prints the file's tokens and the lines of its raw strings.
package main

import (
	"bufio"
	"encoding/json"
	"go/scanner"
	"go/token"
	"os"
	"strings"
)

func read(source []byte) any {
	file := token.NewFileSet().AddFile("", -1, len(source))
	var tokens scanner.Scanner
	tokens.Init(file, source, nil, 0)
	values, literals := []string{}, [][2]int{}
	for position, kind, text := tokens.Scan(); kind != token.EOF; position, kind, text = tokens.Scan() {
		values = append(values, kind.String()+text)
		if kind == token.STRING && strings.Contains(text, "\n") {
			line := file.PositionFor(position, false).Line
			literals = append(literals, [2]int{line, line + strings.Count(text, "\n")})
		}
	}
	if tokens.ErrorCount > 0 {
		return nil
	}
	return map[string]any{"values": values, "literals": literals}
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

// For each path on standard input, prints the tokens of the HCL file's code, and then the values of its templates.
package main

import (
	"bufio"
	"encoding/json"
	"os"
	"sort"

	"github.com/hashicorp/hcl/v2"
	"github.com/hashicorp/hcl/v2/hclsyntax"
	"github.com/zclconf/go-cty/cty"
)

func codeOf(source []byte) []string {
	values := []string{}
	tokens, _ := hclsyntax.LexConfig(source, "", hcl.InitialPos)
	for _, token := range tokens {
		switch token.Type {
		case hclsyntax.TokenComment, hclsyntax.TokenNewline:
		case hclsyntax.TokenQuotedLit, hclsyntax.TokenStringLit, hclsyntax.TokenOHeredoc, hclsyntax.TokenCHeredoc:
		default:
			values = append(values, string(token.Bytes))
		}
	}
	return values
}

// The parser has worked out the escapes, the margins and each `~`. It visits attributes in no fixed order.
func textsOf(body *hclsyntax.Body) []string {
	templates := []*hclsyntax.TemplateExpr{}
	hclsyntax.VisitAll(body, func(node hclsyntax.Node) hcl.Diagnostics {
		if template, ok := node.(*hclsyntax.TemplateExpr); ok {
			templates = append(templates, template)
		}
		return nil
	})
	sort.SliceStable(templates, func(a, b int) bool {
		return templates[a].SrcRange.Start.Byte < templates[b].SrcRange.Start.Byte
	})
	texts := []string{}
	for _, template := range templates {
		text := ""
		for _, part := range template.Parts {
			if literal, ok := part.(*hclsyntax.LiteralValueExpr); ok && literal.Val.Type() == cty.String {
				text += literal.Val.AsString()
			} else {
				text += "${}"
			}
		}
		texts = append(texts, text)
	}
	return texts
}

func read(source []byte) any {
	file, diagnostics := hclsyntax.ParseConfig(source, "", hcl.InitialPos)
	if diagnostics.HasErrors() {
		return nil
	}
	return map[string]any{"values": append(codeOf(source), textsOf(file.Body.(*hclsyntax.Body))...)}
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

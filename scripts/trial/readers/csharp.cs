// For each path on standard input, prints the tokens of the C# file and the lines of its literals.
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Text.Json;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

while (Console.ReadLine() is string path)
{
    Console.WriteLine(JsonSerializer.Serialize(Read(File.ReadAllText(path))));
}

static SyntaxNode Parse(string text, IEnumerable<string> symbols)
{
    var options = new CSharpParseOptions(LanguageVersion.Preview, DocumentationMode.None, preprocessorSymbols: symbols);
    var tree = CSharpSyntaxTree.ParseText(text, options);
    return tree.GetDiagnostics().Any(each => each.Severity == DiagnosticSeverity.Error) ? null : tree.GetRoot();
}

// A section that is switched off has no tokens, so a file is read with none of its symbols defined, and with all.
static object Read(string text)
{
    if (Parse(text, []) is not SyntaxNode plain) return null;
    var symbols = new List<string>();
    for (var directive = plain.GetFirstDirective(); directive != null; directive = directive.GetNextDirective())
    {
        symbols.AddRange(directive.DescendantNodes().OfType<IdentifierNameSyntax>().Select(name => name.Identifier.Text));
    }
    var tokens = plain.DescendantTokens().ToList();
    if (symbols.Count > 0) tokens.AddRange(Parse(text, symbols)?.DescendantTokens() ?? []);
    // Raw strings are left out, since their margins are no part of a value.
    var literals = tokens
        .Where(token => token.IsKind(SyntaxKind.StringLiteralToken) && token.Text.Contains('\n'))
        .Select(token => token.GetLocation().GetLineSpan())
        .Select(span => new[] { span.StartLinePosition.Line + 1, span.EndLinePosition.Line + 1 });
    return new { values = tokens.Select(ValueOf), literals };
}

static string ValueOf(SyntaxToken token) => token.Kind() switch
{
    SyntaxKind.InterpolatedMultiLineRawStringStartToken or SyntaxKind.InterpolatedRawStringEndToken => token.Text.Trim(),
    _ => token.ValueText,
};

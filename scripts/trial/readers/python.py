# For each path on standard input, prints the nodes of the file's syntax tree and the lines of its strings.
import ast
import io
import json
import sys
import tokenize

TEXT_TOKENS = {"STRING", "FSTRING_MIDDLE", "TSTRING_MIDDLE"}


def describe(node):
    fields = (len(value) if isinstance(value, list) else value for _, value in ast.iter_fields(node))
    return type(node).__name__ + ascii([value for value in fields if not isinstance(value, ast.AST)])


def read(source):
    try:
        values = [describe(node) for node in ast.walk(ast.parse(source))]
        tokens = list(tokenize.tokenize(io.BytesIO(source).readline))
    except (SyntaxError, ValueError, RecursionError, tokenize.TokenError):
        return None
    literals = [(token.start[0], token.end[0]) for token in tokens if tokenize.tok_name[token.type] in TEXT_TOKENS]
    return {"values": values, "literals": [(first, last) for first, last in literals if first < last]}


for path in sys.stdin.read().splitlines():
    with open(path, "rb") as file:
        print(json.dumps(read(file.read())))

# For each path on standard input, prints the file's tokens as C++, and the lines of its literals.
import json
import sys

from clang.cindex import Index, SourceRange, TokenKind

# CXTranslationUnit_SingleFileParse and _SkipFunctionBodies: only the lexer is of use here.
OPTIONS = 0x400 | 0x40
index = Index.create()


def read(path):
    unit = index.parse(path, ["-xc++", "-std=c++20", "-nostdinc", "-w"], options=OPTIONS)
    with open(path, "rb") as file:
        whole = SourceRange.from_locations(unit.get_location(path, 0), unit.get_location(path, len(file.read())))
    values, literals = [], []
    for token in unit.get_tokens(extent=whole):
        if token.kind == TokenKind.COMMENT:
            continue
        values.append(token.spelling)
        if "\n" in values[-1]:
            literals.append((token.extent.start.line, token.extent.end.line))
    return {"values": values, "literals": literals}


for path in sys.stdin.read().splitlines():
    try:
        print(json.dumps(read(path)))
    except UnicodeDecodeError:
        print("null")

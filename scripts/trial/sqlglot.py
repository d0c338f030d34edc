# For each path on standard input, prints the file's tokens in the dialect that the argument names.
import json
import sys

from sqlglot import Dialect, TokenError

dialect = Dialect.get_or_raise(sys.argv[1])
# Otherwise all that follows a word such as PRINT or SHOW is one token.
dialect.tokenizer_class.COMMANDS = set()


def read(source):
    text = source.decode("utf-16" if source[:2] in (b"\xff\xfe", b"\xfe\xff") else "latin1")
    try:
        tokens = dialect.tokenize(text)
    except TokenError:
        return None
    literals, line, counted = [], 1, 0
    for token in tokens:
        if "\n" in token.text:
            line += text.count("\n", counted, token.start)
            counted = token.start
            literals.append((line, line + text.count("\n", token.start, token.end)))
    return {"values": [token.text for token in tokens], "literals": literals}


for path in sys.stdin.read().splitlines():
    with open(path, "rb") as file:
        print(json.dumps(read(file.read())))

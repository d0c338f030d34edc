# For each path on standard input, prints the tokens that PostgreSQL's scanner finds in the file.
# That scanner never sees psql's commands or the rows of a COPY, so those lines are set aside here first.
import json
import re
import sys

from pglast.parser import ParseError, scan

COPY = re.compile(r"\s*\\?copy\s.*\sfrom\s+stdin\b", re.IGNORECASE)


def add_tokens(lines, first_line, reading):
    text = "".join(lines)
    line, counted = first_line, 0
    for token in scan(text):
        if token.name.endswith("_COMMENT"):
            continue
        value = text[token.start : token.end + 1]
        reading["values"].append(value)
        if "\n" in value:
            line += text.count("\n", counted, token.start)
            counted = token.start
            reading["literals"].append((line, line + value.count("\n")))


def read(text):
    reading = {"values": [], "literals": []}
    lines, first_line, is_in_rows = [], 1, False
    for number, line in enumerate(re.findall(r"[^\n]*\n|[^\n]+", text), 1):
        if is_in_rows:
            reading["values"].append(line)
            reading["literals"].append((number, number + 1))
            is_in_rows = line.rstrip("\r\n") != "\\."
            first_line = number + 1
        elif line.lstrip().startswith("\\") or COPY.match(line):
            try:
                add_tokens(lines, first_line, reading)
            except ParseError:  # The line is inside a literal or a comment.
                lines.append(line)
                continue
            reading["values"].append(line.strip())
            lines, first_line, is_in_rows = [], number + 1, bool(COPY.match(line))
        else:
            lines.append(line)
    try:
        add_tokens(lines, first_line, reading)
    except ParseError:
        return None
    return reading


for path in sys.stdin.read().splitlines():
    with open(path, "rb") as file:
        # With ASCII alone, the scanner's offsets are those of the characters.
        print(json.dumps(read(re.sub(rb"[\x80-\xff]", b"x", file.read()).decode())))

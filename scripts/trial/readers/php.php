<?php
// For each path on standard input, prints the file's tokens and the lines of those that span lines.

function read(string $source): ?array
{
    try {
        $tokens = @PhpToken::tokenize($source, TOKEN_PARSE);
    } catch (CompileError) {
        return null;
    }
    $reading = ['values' => [], 'literals' => []];
    foreach ($tokens as $token) {
        if ($token->isIgnorable()) {
            continue;
        }
        $reading['values'][] = $token->text;
        $breaks = substr_count($token->text, "\n");
        if ($breaks > 0) {
            $reading['literals'][] = [$token->line, $token->line + $breaks];
        }
    }
    return $reading;
}

while (($path = fgets(STDIN)) !== false) {
    echo json_encode(read(file_get_contents(rtrim($path, "\n"))), JSON_INVALID_UTF8_SUBSTITUTE), "\n";
}

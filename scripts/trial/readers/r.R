# For each path on standard input, prints the expressions of the R file as R itself writes them.

json_of <- function(expression) {
  # The first encoding leaves only printable characters, for which the second one writes JSON.
  code <- encodeString(paste(deparse(expression, width.cutoff = 500), collapse = "\n"))
  encodeString(code, quote = '"')
}

for (path in readLines("stdin")) {
  expressions <- tryCatch(suppressWarnings(parse(path, keep.source = FALSE)), error = function(error) NULL)
  if (is.null(expressions)) {
    cat("null\n")
  } else {
    cat('{"values":[', paste(vapply(expressions, json_of, ""), collapse = ","), "]}\n")
  }
}

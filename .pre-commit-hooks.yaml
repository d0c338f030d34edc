# The "--" keeps a file's name from being read as an option. End your own args with it too.
- id: hemline
  name: hemline
  description: Report mixed line endings, tabs in multiline literals and trailing whitespace.
  language: node
  entry: hemline check
  args: ["--"]
  require_serial: true
- id: hemline-fix
  name: hemline --fix
  description: Mend them wherever that cannot change what the file means.
  language: node
  entry: hemline check --fix
  args: ["--"]
  require_serial: true

# For each path on standard input, prints the nodes of the file's syntax tree, its data, and the lines of its strings.
require "json"
require "prism"

def read(source)
  result = Prism.parse(source)
  return nil if result.failure?

  values = []
  literals = []
  nodes = [result.value]
  while (node = nodes.pop)
    nodes.concat(node.compact_child_nodes)
    values << "#{node.type} #{node.unescaped.b.inspect if node.respond_to?(:unescaped)}"
    text = node.content_loc if node.respond_to?(:content_loc)
    literals << [text.start_line, text.end_line] if text && text.start_line < text.end_line
  end
  if (data = result.data_loc)
    values << data.slice.b.inspect
    literals << [data.start_line, data.end_line + 1]
  end
  { values:, literals: }
end

$stdin.each_line(chomp: true) { |path| puts JSON.generate(read(File.read(path, mode: "rb:utf-8"))) }

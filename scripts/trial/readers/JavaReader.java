// For each path on standard input, prints the nodes of the file's syntax tree and the lines of its text blocks.
import com.sun.source.tree.*;
import com.sun.source.util.*;
import java.io.*;
import java.nio.charset.StandardCharsets;
import java.util.*;
import javax.tools.*;

class JavaReader {
  static String quoted(String text) {
    var json = new StringBuilder("\"");
    for (char each : text.toCharArray()) {
      if (each < ' ' || each > '~' || each == '"' || each == '\\') json.append(String.format("\\u%04x", (int) each));
      else json.append(each);
    }
    return json + "\"";
  }

  static String read(JavaCompiler compiler, StandardJavaFileManager files, String path) throws IOException {
    var problems = new DiagnosticCollector<JavaFileObject>();
    var sources = files.getJavaFileObjects(path);
    // With folding, "a" + "b" would be one literal that takes in the line break between them.
    var options = List.of("-proc:none", "-XDallowStringFolding=false");
    var task = (JavacTask) compiler.getTask(null, files, problems, options, null, sources);
    var unit = task.parse().iterator().next();
    if (problems.getDiagnostics().stream().anyMatch(each -> each.getKind() == Diagnostic.Kind.ERROR)) return "null";
    var positions = Trees.instance(task).getSourcePositions();
    var values = new ArrayList<String>();
    var literals = new ArrayList<List<Long>>();
    new TreeScanner<Void, Void>() {
      @Override
      public Void scan(Tree node, Void nothing) {
        if (node instanceof LiteralTree literal) {
          values.add(quoted(String.valueOf(literal.getValue())));
          long first = unit.getLineMap().getLineNumber(positions.getStartPosition(unit, node));
          long last = unit.getLineMap().getLineNumber(positions.getEndPosition(unit, node));
          if (first < last) literals.add(List.of(first + 1, last));
        } else if (node != null) values.add(quoted(node.getKind().name()));
        return super.scan(node, nothing);
      }
    }.scan(unit, null);
    return "{\"values\":" + values + ",\"literals\":" + literals + "}";
  }

  public static void main(String[] arguments) throws IOException {
    var compiler = ToolProvider.getSystemJavaCompiler();
    var files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
    var paths = new BufferedReader(new InputStreamReader(System.in));
    for (String path; (path = paths.readLine()) != null; ) System.out.println(read(compiler, files, path));
  }
}

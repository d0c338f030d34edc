import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.StringJoiner;

/** A `Reading` of reader.ts, for the helpers that are written in Java. */
final class Answer {
  interface Source {
    /** Returns null if the language rejects the file. */
    Answer read(Path path) throws Exception;
  }

  private final StringJoiner values = new StringJoiner(",");
  private final StringJoiner literals = new StringJoiner(",");

  /** Prints one line of JSON for each path on the standard input. */
  static void serve(Source source) throws Exception {
    var input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String path; (path = input.readLine()) != null; ) {
      Answer answer = source.read(Path.of(path));
      System.out.println(
          answer == null ? "null" : "{\"values\":[" + answer.values + "],\"literals\":[" + answer.literals + "]}");
    }
  }

  void addValue(CharSequence value) {
    var json = new StringBuilder("\"");
    for (int index = 0; index < value.length(); index++) {
      char unit = value.charAt(index);
      if (unit >= ' ' && unit <= '~' && unit != '"' && unit != '\\') json.append(unit);
      else json.append("\\u").append(Integer.toHexString(0x10000 | unit), 1, 5);
    }
    values.add(json.append('"'));
  }

  /** Notes the text of a literal, as it is written from the line `first` on. */
  void addLiteral(int first, String text) {
    int breaks = lineBreaksIn(text);
    if (breaks > 0) literals.add("[" + first + "," + (first + breaks) + "]");
  }

  static int lineBreaksIn(String text) {
    int count = 0;
    for (int index = text.indexOf('\n'); index >= 0; index = text.indexOf('\n', index + 1)) count++;
    return count;
  }
}

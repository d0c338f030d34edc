import dotty.tools.dotc.ast.Trees;
import dotty.tools.dotc.ast.untpd;
import dotty.tools.dotc.core.Contexts;
import dotty.tools.dotc.parsing.Parsers;
import dotty.tools.dotc.reporting.StoreReporter;
import dotty.tools.dotc.util.SourceFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import scala.Product;
import scala.StringContext;
import scala.collection.Iterable;
import scala.collection.Iterator;

/** Lists the nodes of a file's untyped tree. It takes the parser, since the scanner alone cannot read XML. */
public final class ScalaReader {
  private final Answer answer = new Answer();

  public static void main(String[] arguments) throws Exception {
    Contexts.Context root = new Contexts.ContextBase().initialCtx();
    Answer.serve(path -> read(path, root));
  }

  private static Answer read(Path path, Contexts.Context root) throws IOException {
    String text = new String(Files.readAllBytes(path), StandardCharsets.UTF_8).replaceFirst("\\A\\uFEFF", "");
    SourceFile source = SourceFile.virtual(path.toString(), text, false);
    var reporter = new StoreReporter(null, false);
    var context = root.fresh().setReporter(reporter).setSource(source);
    var unit = dotty.tools.dotc.CompilationUnit$.MODULE$.apply(source, false, context);
    Object tree = new Parsers.Parser(source, context.setCompilationUnit(unit)).parse();
    if (reporter.hasErrors()) return null;
    var reader = new ScalaReader();
    try {
      reader.visit(tree, false, source);
    } catch (IllegalArgumentException invalidEscape) {
      return null;
    }
    return reader.answer;
  }

  /** An interpolator gets its text as written. `hasEscapes` is for `s`, whose work on that text is known. */
  private void visit(Object node, boolean hasEscapes, SourceFile source) {
    if (node instanceof Trees.Literal<?> literal) {
      Object value = literal.productElement(0);
      Object constant = ((dotty.tools.dotc.core.Constants.Constant) value).value();
      answer.addValue(hasEscapes && constant instanceof String text ? StringContext.processEscapes(text) : "" + constant);
      if (constant instanceof String) addLines(literal, source);
    } else if (node instanceof untpd.InterpolatedString string) {
      answer.addValue(string.id().toString());
      for (Iterator<?> segments = string.segments().iterator(); segments.hasNext(); ) {
        Object segment = segments.next();
        Trees.Thicket<?> textAndHole = segment instanceof Trees.Thicket<?> thicket ? thicket : null;
        visit(textAndHole == null ? segment : textAndHole.trees().head(), string.id().toString().equals("s"), source);
        if (textAndHole != null) visit(textAndHole.trees().tail(), false, source);
      }
    } else if (node instanceof Iterable<?> items) {
      answer.addValue("List" + items.size());
      for (Iterator<?> each = items.iterator(); each.hasNext(); ) visit(each.next(), false, source);
    } else if (node instanceof Trees.Tree<?> && node instanceof Product product) {
      answer.addValue(product.productPrefix());
      for (Iterator<?> each = product.productIterator(); each.hasNext(); ) visit(each.next(), false, source);
    } else {
      answer.addValue(String.valueOf(node));
    }
  }

  private void addLines(Trees.Literal<?> literal, SourceFile source) {
    var spans = dotty.tools.dotc.util.Spans.Span$.MODULE$;
    if (!spans.exists$extension(literal.span())) return;
    int start = spans.start$extension(literal.span());
    int end = Math.min(spans.end$extension(literal.span()), source.content().length);
    if (start < end) answer.addLiteral(source.offsetToLine(start) + 1, new String(source.content(), start, end - start));
  }
}

package io.tillhouse.catalog.content;

import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.DefaultUrlSanitizer;
import org.commonmark.renderer.html.HtmlRenderer;

/** Renders CommonMark. HTML in it is shown as text, and only web and mail links are kept. */
public final class Markdown {
  /** Rendering is recursive, so deeper nesting is left as text. */
  private static final int MAX_DEPTH = 40;

  private static final Parser PARSER =
      Parser.builder().maxOpenBlockParsers(MAX_DEPTH).maxInlineNesting(MAX_DEPTH).build();

  /** The library's own list of schemes also has {@code data}. */
  private static final HtmlRenderer HTML =
      HtmlRenderer.builder()
          .escapeHtml(true)
          .sanitizeUrls(true)
          .urlSanitizer(new DefaultUrlSanitizer(List.of("http", "https", "mailto")))
          .percentEncodeUrls(true)
          .build();

  private Markdown() {}

  /** The page has its own {@code h1}, so the text's highest heading becomes an {@code h2}. */
  public static String toHtml(String markdown) {
    Node document = PARSER.parse(markdown);
    List<Heading> headings =
        nodesIn(document).filter(Heading.class::isInstance).map(Heading.class::cast).toList();
    int highest = headings.stream().mapToInt(Heading::getLevel).min().orElse(1);
    headings.forEach(heading -> heading.setLevel(Math.min(6, heading.getLevel() - highest + 2)));
    return HTML.render(document);
  }

  /** The words of the first paragraph that has any, on one line, and not escaped. */
  public static String firstParagraph(String markdown) {
    return nodesIn(PARSER.parse(markdown))
        .filter(Paragraph.class::isInstance)
        .map(Markdown::textOf)
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  private static String textOf(Node paragraph) {
    return nodesIn(paragraph)
        .map(Markdown::wordsOf)
        .collect(Collectors.joining())
        .replaceAll("\\s+", " ")
        .strip();
  }

  private static String wordsOf(Node node) {
    if (node instanceof Text text) {
      return text.getLiteral();
    }
    if (node instanceof Code code) {
      return code.getLiteral();
    }
    return node instanceof SoftLineBreak || node instanceof HardLineBreak ? " " : "";
  }

  private static Stream<Node> nodesIn(Node document) {
    Traverser<Node> tree =
        Traverser.forTree(
            node -> Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext).toList());
    return Streams.stream(tree.depthFirstPreOrder(document));
  }
}

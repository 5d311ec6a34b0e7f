package io.tillhouse.payments.outbound.mail;

import com.google.common.html.HtmlEscapers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Lays a mail out as text, and as HTML. Mail programs need tables, and styles on each element. */
final class MailLayout {
  private static final String PAGE =
      """
      <!doctype html>
      <html lang="%s"><head><meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1"><title>%s</title></head>
      <body style="margin:0;padding:16px 12px;background:#f4f4f2">
      <table role="presentation" align="center" width="100%%" cellpadding="0" cellspacing="0" \
      style="max-width:560px;table-layout:fixed;overflow-wrap:break-word;color:#1c1c1a;\
      font:16px/1.5 -apple-system,'Segoe UI',Roboto,'Hiragino Sans',Meiryo,sans-serif">
      <tr><td style="padding:16px 20px;border-radius:8px 8px 0 0;font-size:18px;font-weight:700;%s">%s</td></tr>
      <tr><td style="padding:20px;border-radius:0 0 8px 8px;background:#ffffff">
      <h1 style="margin:0 0 12px;font-size:20px;line-height:1.3">%s</h1>
      %s</td></tr>
      <tr><td style="padding:16px 20px;font-size:13px;color:#595955">%s</td></tr>
      </table></body></html>
      """;
  private static final String TABLE =
      """
      <table role="presentation" width="100%%" cellpadding="0" cellspacing="0" \
      style="margin:12px 0 0;padding-top:8px;border-top:1px solid #e2e2de;font-size:15px">
      %s</table>
      """;
  private static final String ROW =
      """
      <tr style="font-weight:%d"><td valign="top" style="padding:4px 12px 4px 0;%s">%s</td>\
      <td valign="top" align="right" style="padding:4px 0;%s">%s</td></tr>
      """;
  private static final String BUTTON =
      """
      <p style="margin:20px 0 0"><a href="%s" style="display:inline-block;padding:12px 24px;\
      border-radius:6px;font-weight:700;text-decoration:none;%s">%s</a></p>
      """;

  private static final String WRAPPED = "overflow-wrap:anywhere";
  private static final String UNBROKEN = "white-space:nowrap";

  /**
   * A longer value, such as an id, wraps on a phone in place of its label. An amount never does.
   */
  private static final int SHORT_VALUE = 18;

  /** At this luminance, black and white contrast equally with a colour, by WCAG's formula. */
  private static final double MID_LUMINANCE = 0.179;

  private MailLayout() {}

  static String text(MailContent content) {
    List<String> blocks = new ArrayList<>(content.paragraphs());
    for (List<MailContent.Row> table : content.tables()) {
      blocks.add(joined(table, row -> row.label() + ": " + row.value() + "\n").strip());
    }
    MailContent.Button button = content.button();
    if (button != null && button.url() != null) {
      blocks.add(button.label() + ":\n" + button.url());
    }
    blocks.addAll(content.notes());
    return String.join("\n\n", blocks) + "\n";
  }

  static String html(MailContent content, Letterhead from) {
    String accent = "background:%s;color:%s".formatted(from.accentColor(), inkOn(from));
    String body =
        joined(content.paragraphs(), MailLayout::paragraph)
            + joined(content.tables(), rows -> TABLE.formatted(joined(rows, MailLayout::row)));
    MailContent.Button button = content.button();
    if (button != null && button.url() != null) {
      body += BUTTON.formatted(escaped(button.url()), escaped(accent), escaped(button.label()));
    }
    return PAGE.formatted(
        escaped(content.language()),
        escaped(content.subject()),
        escaped(accent),
        escaped(from.name()),
        escaped(content.subject()),
        body,
        joined(content.notes(), MailLayout::paragraph));
  }

  private static String paragraph(String text) {
    return "<p style=\"margin:0 0 8px\">" + escaped(text).replaceAll("\\R", "<br>") + "</p>\n";
  }

  private static String row(MailContent.Row row) {
    boolean valueIsShort = row.value().length() <= SHORT_VALUE;
    return ROW.formatted(
        row.strong() ? 700 : 400,
        valueIsShort ? WRAPPED : UNBROKEN,
        escaped(row.label()),
        valueIsShort ? UNBROKEN : WRAPPED,
        escaped(row.value()));
  }

  private static String inkOn(Letterhead from) {
    int rgb = Integer.parseInt(from.accentColor().substring(1), 16);
    double luminance =
        0.2126 * linear(rgb >> 16) + 0.7152 * linear(rgb >> 8) + 0.0722 * linear(rgb);
    return luminance > MID_LUMINANCE ? "#000000" : "#ffffff";
  }

  private static double linear(int channel) {
    double share = (channel & 0xff) / 255.0;
    return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
  }

  private static <T> String joined(List<T> items, Function<T, String> render) {
    return items.stream().map(render).collect(Collectors.joining());
  }

  private static String escaped(String text) {
    return HtmlEscapers.htmlEscaper().escape(text);
  }
}

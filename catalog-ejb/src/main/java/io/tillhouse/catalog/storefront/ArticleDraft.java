package io.tillhouse.catalog.storefront;

import io.tillhouse.catalog.article.NewArticle;
import io.tillhouse.payments.input.Fields;

/** An article as its writer typed it. */
public record ArticleDraft(String title, String author, String body) {
  public static final ArticleDraft BLANK = new ArticleDraft("", "", "");

  /** A browser sends each line break as CRLF. */
  public ArticleDraft {
    body = body.replace("\r\n", "\n");
  }

  public boolean isBlank() {
    return equals(BLANK);
  }

  NewArticle paidWith(String token, String provider) {
    Fields.storable("title", title);
    Fields.storable("author", author);
    Fields.storable("body", body);
    return new NewArticle(title, author, body, token, null, provider);
  }
}

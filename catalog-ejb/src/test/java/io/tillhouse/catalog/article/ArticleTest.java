package io.tillhouse.catalog.article;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.tillhouse.payments.problem.Refusal;
import io.tillhouse.payments.store.TenantId;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.NullSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArticleTest {
  private final Article article = article("Ada", "On tides");

  @Test
  void anAuthorAndTitleAreTheSameWhateverTheirCaseOuterSpacesOrComposition() {
    assertThat(article(" ADA\u00a0", "on TIDES ").byline()).isEqualTo(article.byline());
    assertThat(article("Ada", "Cafe\u0301").byline())
        .isEqualTo(article("Ada", "Caf\u00e9").byline());
  }

  @ParameterizedTest
  @CsvSource({"Bob, On tides", "Ada, On waves", "Ada On, tides", "On tides, Ada"})
  void anotherAuthorOrTitleIsAnotherArticle(String author, String title) {
    assertThat(article(author, title).byline()).isNotEqualTo(article.byline());
  }

  @ParameterizedTest
  @NullSource
  @ValueSource(strings = {"", " \u00a0"})
  void withoutAnAuthorItIsAnonymous(String author) {
    assertThat(article(author, "On tides").view().author()).isEqualTo("Anonymous");
  }

  @Test
  void aTitleOfNoBreakSpacesIsBlank() {
    assertThatThrownBy(() -> article("Ada", "\u00a0"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("title");
  }

  @Test
  void itIsNotPublishedBeforeItIsAccepted() {
    assertThatIllegalStateException().isThrownBy(article::publish);
  }

  @Test
  void undoingItBeforeItIsOutFailsIt() {
    article.accept(Instant.EPOCH);

    article.undo();

    assertThat(article.view().status()).isEqualTo(Article.Status.FAILED);
  }

  @Test
  void undoingItOnceItIsOutWithdrawsItHoweverOften() {
    publish();

    article.undo();
    article.undo();

    assertThat(article.view().status()).isEqualTo(Article.Status.WITHDRAWN);
  }

  @Test
  void erasingItsAuthorKeepsOnlyATextThatIsPublished() {
    Article unpublished = article("Ada", "On waves");
    publish();

    article.eraseAuthor();
    unpublished.eraseAuthor();

    assertThat(List.of(article.view(), unpublished.view()))
        .extracting(ArticleView::author, ArticleView::title, ArticleView::body)
        .containsExactly(tuple("Anonymous", "On tides", "Text"), tuple("Anonymous", "Erased", ""));
  }

  private void publish() {
    article.accept(Instant.EPOCH);
    article.publish();
  }

  private static Article article(String author, String title) {
    return new Article(
        "art_1",
        new TenantId("t"),
        new NewArticle(title, author, "Text", "cnon:1", null, null),
        "pay_1",
        Instant.EPOCH);
  }
}

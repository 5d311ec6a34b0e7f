package io.tillhouse.catalog.progress;

import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.payments.store.TenantId;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private static final List<String> COURSE = List.of("a", "b", "c");

  private final List<ChapterMark> marks = new ArrayList<>();

  /** Each mark is another customer's, and is listed before the older ones. */
  private ChapterMark next(String chapter) {
    marks.add(
        0, new ChapterMark(new TenantId("t"), "u" + marks.size(), "tides", chapter, Instant.EPOCH));
    return marks.get(0);
  }

  private void mark(String chapter, boolean completed) {
    next(chapter).mark(completed, Instant.ofEpochSecond(marks.size()));
  }

  private void open(String chapter) {
    next(chapter).open(Instant.ofEpochSecond(marks.size()));
  }

  private Progress progress() {
    return Progress.of(COURSE, marks);
  }

  @Test
  void aNewReaderStartsAtTheBeginning() {
    assertThat(progress()).isEqualTo(new Progress(List.of(), 0, "a"));
    assertThat(Progress.of(List.of(), marks).percent()).isZero();
  }

  @Test
  void theNewestMarkWinsAndOpeningIsNoMark() {
    mark("c", true);
    mark("b", true);
    mark("a", true);
    mark("b", false);
    open("a");

    assertThat(progress()).isEqualTo(new Progress(List.of("a", "c"), 66, "b"));
  }

  @Test
  void aRemovedChapterDoesNotCount() {
    open("b");
    open("gone");
    mark("gone", true);

    assertThat(progress()).isEqualTo(new Progress(List.of(), 0, "b"));
  }

  @Test
  void aReaderResumesAtTheNextIncompleteChapter() {
    open("b");
    mark("b", true);
    assertThat(progress().resumeAt()).isEqualTo("c");

    mark("c", true);
    assertThat(progress().resumeAt()).isEqualTo("a");

    mark("a", true);
    assertThat(progress()).isEqualTo(new Progress(COURSE, 100, "a"));
  }
}

package io.tillhouse.catalog.progress;

import java.time.Instant;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * How far a buyer has come in a course, as the course is now.
 *
 * @param completed the ids of the completed chapters, in the course's order
 * @param percent rounded down, so that only a finished course has 100
 * @param resumeAt the chapter that was opened last, or the next incomplete one if that is complete.
 *     It is the first chapter of a finished course, and empty if the course has no chapters.
 */
public record Progress(List<String> completed, int percent, String resumeAt) {
  /** The marks may be those of several customers. For each chapter, the newest wins. */
  static Progress of(List<String> chapterIds, List<ChapterMark> marks) {
    if (chapterIds.isEmpty()) {
      return new Progress(List.of(), 0, "");
    }
    Map<String, Boolean> done = new HashMap<>();
    inOrderOf(ChapterMark::markedAt, marks)
        .forEach(mark -> done.put(mark.chapterId(), mark.isCompleted()));
    List<String> completed =
        chapterIds.stream().filter(id -> done.getOrDefault(id, false)).toList();
    int lastOpened =
        inOrderOf(ChapterMark::openedAt, marks)
            .map(mark -> chapterIds.indexOf(mark.chapterId()))
            .filter(at -> at >= 0)
            .reduce(0, (earlier, later) -> later);
    String resumeAt =
        Stream.concat(chapterIds.stream().skip(lastOpened), chapterIds.stream())
            .filter(id -> !done.getOrDefault(id, false))
            .findFirst()
            .orElse(chapterIds.get(0));
    return new Progress(completed, 100 * completed.size() / chapterIds.size(), resumeAt);
  }

  public ProgressView view() {
    return new ProgressView(completed, percent);
  }

  private static Stream<ChapterMark> inOrderOf(
      Function<ChapterMark, Optional<Instant>> time, List<ChapterMark> marks) {
    return marks.stream()
        .filter(mark -> time.apply(mark).isPresent())
        .sorted(Comparator.comparing(mark -> time.apply(mark).orElseThrow()));
  }
}

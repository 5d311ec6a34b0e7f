package io.tillhouse.it.campaign;

import io.tillhouse.it.app.Answer;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;

/** How the clients' requests were answered. */
final class ResponseCounts {
  final Map<Integer, Integer> byStatus = new ConcurrentSkipListMap<>();

  Answer count(Answer answer) {
    byStatus.merge(answer.status(), 1, Integer::sum);
    return answer;
  }
}

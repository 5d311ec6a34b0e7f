package io.tillhouse.http;

import static io.tillhouse.http.OneThreadServer.answerOn;
import static io.tillhouse.http.OneThreadServer.digits;
import static io.tillhouse.http.OneThreadServer.head;
import static io.tillhouse.http.OneThreadServer.statusOn;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.net.Socket;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnswerBufferTest {

  /** More than the socket's buffers hold. */
  private static final int LONG = 8_000_000;

  @AutoClose
  private final OneThreadServer server =
      new OneThreadServer(servlets -> AnswerBuffer.before(servlets, new MemoryBudget(20_000_000)));

  AnswerBufferTest() throws ServletException {}

  @ParameterizedTest
  @ValueSource(strings = {"", "?chunked"})
  void anUnreadAnswerHoldsNoThreadAndArrivesWholeBeforeTheNext(String query) throws IOException {
    Socket slow =
        server.send(head("GET /bytes/" + LONG + query) + head("GET /next", "Connection: close"));
    assertThat(statusOn(slow)).isEqualTo("200");

    assertThat(answerOn(server.begin("GET /health"))).endsWith("/health null 0");

    String answers = answerOn(slow);
    String first = answers.substring(answers.indexOf("\r\n\r\n") + 4, answers.indexOf("HTTP/1.1"));
    String body = query.isEmpty() ? first : joinChunks(first);
    assertThat(body.equals(digits(LONG))).as("%d bytes, in order", body.length()).isTrue();
    assertThat(answers.endsWith("/next null 0")).isTrue();
  }

  @Test
  void whenMemoryRunsOutTheOldestUnreadAnswerIsCutOff() throws IOException {
    Socket[] slow = new Socket[8];
    for (int i = 0; i < slow.length; i++) {
      slow[i] = server.begin("GET /bytes/" + LONG);
      assertThat(statusOn(slow[i])).isEqualTo("200");
    }

    assertThat(answerOn(slow[0]).length()).isLessThan(LONG);
    assertThat(answerOn(slow[7]).length()).isGreaterThan(LONG);
    for (Socket socket : slow) {
      socket.close();
    }
  }

  @Test
  void anAnswerTooLongToKeepGoesAtItsReadersPace() throws IOException {
    int length = 30_000_000;

    String answer = answerOn(server.begin("GET /bytes/" + length));

    assertThat(answer.endsWith("\r\n\r\n" + digits(length))).isTrue();
  }

  private static String joinChunks(String chunked) {
    String[] lines = chunked.split("\r\n", -1);
    StringBuilder body = new StringBuilder();
    for (int i = 0; i + 1 < lines.length; i += 2) {
      assertThat(lines[i + 1].length()).as("line %d", i).isEqualTo(Integer.parseInt(lines[i], 16));
      body.append(lines[i + 1]);
    }
    return body.toString();
  }
}

package io.tillhouse.http;

import static io.tillhouse.http.OneThreadServer.DOWNLOAD_BYTES;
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

class DownloadsTest {
  /** Far less than one download. */
  private static final int BUDGET = 1_000_000;

  @AutoClose
  private final OneThreadServer server =
      new OneThreadServer(servlets -> AnswerBuffer.before(servlets, new MemoryBudget(BUDGET)));

  DownloadsTest() throws ServletException {}

  @Test
  void unreadDownloadsHoldNoThreadAndLittleMemory() throws IOException {
    Socket first = server.send(head("GET /download") + head("GET /next", "Connection: close"));
    assertThat(statusOn(first)).isEqualTo("200");
    Socket second = server.begin("GET /download");
    assertThat(statusOn(second)).isEqualTo("200");

    assertThat(answerOn(server.begin("GET /health"))).endsWith("/health null 0");

    String body = "\r\n\r\n" + digits(DOWNLOAD_BYTES);
    assertThat(answerOn(second).endsWith(body)).isTrue();
    String answers = answerOn(first);
    assertThat(answers.contains(body + "HTTP/1.1 200")).isTrue();
    assertThat(answers.endsWith("/next null 0")).isTrue();
  }

  @Test
  void aPieceThatCannotBeReadClosesTheConnection() throws IOException {
    String answer = answerOn(server.send(head("GET /download?failing")));

    assertThat(answer.length()).isBetween(300_000, 301_000);
  }

  @Test
  void withNoBufferTheRequestThreadSendsItAll() throws Exception {
    try (OneThreadServer bare = new OneThreadServer(servlets -> servlets)) {
      assertThat(answerOn(bare.begin("GET /download")).endsWith(digits(DOWNLOAD_BYTES))).isTrue();
    }
  }
}

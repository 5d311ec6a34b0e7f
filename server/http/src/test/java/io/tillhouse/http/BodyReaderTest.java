package io.tillhouse.http;

import static io.tillhouse.http.OneThreadServer.answerOn;
import static io.tillhouse.http.OneThreadServer.head;
import static io.tillhouse.http.OneThreadServer.statusOn;
import static io.tillhouse.http.OneThreadServer.write;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.net.Socket;
import java.time.Duration;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class BodyReaderTest {

  private static final String FORM = "Content-Type: application/x-www-form-urlencoded";

  @AutoClose private final OneThreadServer server = serverWaiting(Duration.ofMinutes(1));

  BodyReaderTest() throws ServletException {}

  @Test
  void unfinishedBodiesHoldNoThreadWhetherTheyAreReadParsedIgnoredOrRefused() throws IOException {
    Socket read = server.begin("POST /read", "Content-Length: 4");
    Socket chunked = server.begin("POST /read", "Transfer-Encoding: chunked");
    Socket form = server.begin("POST /form", "Content-Length: 4", FORM, "Expect: 100-continue");
    Socket ignored = server.begin("GET /ignore", "Content-Length: 4");
    try (Socket refused = server.send(head("POST /read", "Content-Length: 100001"))) {
      assertThat(statusOn(form)).isEqualTo("100");
      assertThat(statusOn(refused)).isEqualTo("413");
      write(read, "ab");
      write(chunked, "2\r\nab\r\n");
      write(form, "a=");

      assertThat(answerOn(server.begin("GET /health"))).endsWith("/health null 0");
    }

    write(read, "cd");
    write(chunked, "1\r\nc\r\n0\r\n\r\n");
    write(form, "xy");
    write(ignored, "abcd");
    assertThat(answerOn(read)).endsWith("/read null 4");
    assertThat(answerOn(chunked)).endsWith("/read null 3");
    assertThat(answerOn(form)).endsWith("/form xy 0");
    assertThat(answerOn(ignored)).startsWith("HTTP/1.1 200");
  }

  @Test
  void aBodyThatMissesItsDeadlineIsAnsweredAndDisconnected() throws Exception {
    try (OneThreadServer hasty = serverWaiting(Duration.ofMillis(200))) {
      Socket slow = hasty.send(head("POST /read", "Content-Length: 4") + "a");
      Socket chunked = hasty.send(head("POST /read", "Transfer-Encoding: chunked") + "4\r\na");

      assertThat(answerOn(slow)).startsWith("HTTP/1.1 408").contains("Connection: close");
      assertThat(answerOn(chunked)).startsWith("HTTP/1.1 408");
    }
  }

  @Test
  void aBodyThatIsCutShortIsNotServed() throws IOException {
    Socket cut = server.send(head("POST /read", "Content-Length: 4") + "a");
    cut.shutdownOutput();

    assertThat(answerOn(cut)).doesNotContain("200");
  }

  @Test
  void whenMemoryRunsOutAStalledBodyGivesWay() throws IOException {
    Socket stalled = server.begin("POST /read", "Content-Length: 100000");
    write(stalled, "x".repeat(99_999));

    // The budget holds one such body, and the stalled one may not all have been read yet.
    for (int i = 0; i < 100 && stalled.getInputStream().available() == 0; i++) {
      String whole = head("POST /read", "Content-Length: 100000", "Connection: close");
      try (Socket quick = server.send(whole + "x".repeat(100_000))) {
        assertThat(statusOn(quick)).isIn("200", "503");
      }
    }

    assertThat(answerOn(stalled)).startsWith("HTTP/1.1 503");
  }

  @Test
  void aConnectionServesFurtherRequestsAfterABodyThatWasUnreadOrRefused() throws IOException {
    String answers =
        answerOn(
            server.send(
                head("POST /ignore", "Content-Length: 3")
                    + "abc"
                    + head("POST /read", "Transfer-Encoding: chunked")
                    + "30000\r\n"
                    + "x".repeat(0x30000)
                    + "\r\n0\r\n\r\n"
                    + head("POST /read", "Content-Length: 2", "Connection: close")
                    + "ab"));

    assertThat(answers)
        .containsSubsequence("HTTP/1.1 200", "HTTP/1.1 413", "HTTP/1.1 200")
        .endsWith("/read null 2");
  }

  private static OneThreadServer serverWaiting(Duration grace) throws ServletException {
    return new OneThreadServer(
        servlets -> new BodyReader(100_000, grace, new MemoryBudget(150_000), servlets));
  }
}

package io.tillhouse.http;

import static io.tillhouse.http.OneThreadServer.answerOn;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.servlet.ServletException;
import java.io.IOException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrlDecoderTest {

  @AutoClose private final OneThreadServer server = new OneThreadServer(UrlDecoder::new);

  UrlDecoderTest() throws ServletException {}

  @ParameterizedTest
  @CsvSource({
    "/caf%C3%A9+1?a=b+c%26%C3%A9, /café+1 b c&é",
    "/x?%61=100%, /x 100%",
    "/x?a=%zz%4%41&%=%, /x %zz%4A",
    "/x|y?a={b}$1, /x|y {b}$1",
    "/x%2Fy%2541?a=%2541, /x%2Fy%41 %41",
    "/x/%2e%2e/WEB-INF/y?a=1, /x/%2e%2e/WEB-INF/y 1"
  })
  void aUrlIsDecodedOnce(String target, String seen) throws IOException {
    assertThat(answerOn(server.begin("GET " + target))).endsWith("\r\n" + seen + " 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/%zz", "/x%", "/%ff", "/%C3", "/x;p=%", "/%c0%ae%c0%ae/x"})
  void aPathThatIsNotUtf8IsAFault(String path) throws IOException {
    assertThat(answerOn(server.begin("GET " + path))).startsWith("HTTP/1.1 400");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/WEB-INF/web.xml", "/%57EB-INF/web.xml"})
  void anEscapeOpensNoPrivateFolder(String path) throws IOException {
    assertThat(answerOn(server.begin("GET " + path))).startsWith("HTTP/1.1 404");
  }
}

package io.tillhouse.catalog.content;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VideoTest {
  @ParameterizedTest
  @CsvSource({
    "https://www.youtube.com/watch?v=aqz-KE-bpKQ&list=x, https://www.youtube-nocookie.com, /embed/aqz-KE-bpKQ",
    "http://youtu.be/aqz-KE-bpKQ?t=90s, https://www.youtube-nocookie.com, /embed/aqz-KE-bpKQ?start=90",
    "https://m.youtube.com/shorts/aqz-KE-bpKQ, https://www.youtube-nocookie.com, /embed/aqz-KE-bpKQ",
    "https://vimeo.com/76979871, https://player.vimeo.com, /video/76979871?dnt=1",
    "https://vimeo.com/76979871/8272103f6e, https://player.vimeo.com, /video/76979871?dnt=1&h=8272103f6e",
    "https://player.vimeo.com/video/1?h=ab&autoplay=1, https://player.vimeo.com, /video/1?dnt=1&h=ab",
    "https://www.loom.com/share/0123456789abcdef0123456789abcdef, https://www.loom.com, /embed/0123456789abcdef0123456789abcdef"
  })
  void aKnownHostsVideoGetsItsPlayer(String typed, String origin, String path) {
    assertThat(Video.of(typed)).contains(new Video(true, origin + path, origin));
  }

  @Test
  void aFileIsPlayedFromItsOwnOrigin() {
    assertThat(Video.of("https://CDN.example.com:8443/a b.MP4?sig=1"))
        .contains(
            new Video(
                false,
                "https://cdn.example.com:8443/a%20b.MP4?sig=1",
                "https://cdn.example.com:8443"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "javascript:alert(1)//a.mp4",
        "http://example.com/a.mp4",
        "https://example.com/page?a.mp4",
        "https://user@example.com/a.mp4",
        "https://a;script-src.example.com/a.mp4",
        "https://*/a.mp4",
        "https://youtube.com.example.com/watch?v=aqz-KE-bpKQ",
        "https://www.youtube.com/watch",
        "https://www.youtube.com/watch?v=../../x/abcd",
        "https://www.youtube.com/embed/videoseries?list=x",
        "https://vimeo.com/about"
      })
  void anythingElseIsNoVideo(String typed) {
    assertThat(Video.of(typed)).isEmpty();
  }
}

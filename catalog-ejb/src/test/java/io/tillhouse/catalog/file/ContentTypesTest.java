package io.tillhouse.catalog.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContentTypesTest {
  @ParameterizedTest
  @CsvSource({
    "png, image/png",
    "jpeg, image/jpeg",
    "gif, image/gif",
    "bmp, application/octet-stream"
  })
  void anImageIsKnownByItsBytes(String format, String type) throws IOException {
    ByteArrayOutputStream image = new ByteArrayOutputStream();
    ImageIO.write(new BufferedImage(2, 2, BufferedImage.TYPE_INT_RGB), format, image);

    assertThat(ContentTypes.of(image.toByteArray())).isEqualTo(type);
  }

  @ParameterizedTest
  @CsvSource({
    "RIFF1234WEBPVP8L, image/webp",
    "RIFF1234WAVEfmt, application/octet-stream",
    "%PDF-1.7, application/pdf",
    "GIF8, application/octet-stream",
    "<svg onload=alert(1)/>, application/octet-stream",
    "<!DOCTYPE html>, application/octet-stream"
  })
  void nothingThatCouldRunIsAnImage(String start, String type) {
    assertThat(ContentTypes.of(start.getBytes(ISO_8859_1))).isEqualTo(type);
  }
}

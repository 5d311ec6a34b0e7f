package io.tillhouse.it.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.tillhouse.it.app.Answer;
import io.tillhouse.it.app.Client;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.util.SplittableRandom;
import javax.imageio.ImageIO;

/** Uploads and downloads a tenant's files. */
public record Uploader(Client app) {
  public static byte[] png() {
    BufferedImage image = new BufferedImage(320, 180, BufferedImage.TYPE_INT_RGB);
    for (int at = 0; at < 320 * 180; at++) {
      image.setRGB(at % 320, at / 320, 0x104060 + (at / 320 << 8) + at % 320 / 3);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Bytes that do not compress, and are the same for the same seed. */
  public static byte[] noise(int size, long seed) {
    byte[] bytes = new byte[size];
    new SplittableRandom(seed).nextBytes(bytes);
    return bytes;
  }

  public Answer send(String name, byte[] content) {
    return app.send("POST", "/files?name=" + URLEncoder.encode(name, UTF_8), content);
  }

  public String add(String name, byte[] content) {
    return send(name, content).expect(201).id();
  }

  public byte[] download(String id) {
    var response = app.getBytes("/files/" + id + "/content");
    assertThat(response.statusCode()).isEqualTo(200);
    return response.body();
  }
}

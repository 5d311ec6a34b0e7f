package io.tillhouse.catalog.imports.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import io.tillhouse.payments.problem.Errors;
import java.nio.charset.Charset;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mozilla.universalchardet.UniversalDetector;

/** Finds the encoding of a text file. */
final class Encodings {
  /** What Windows saves as Shift_JIS. It adds characters, such as 髙, that names often have. */
  private static final Charset JAPANESE = Charset.forName("windows-31j");

  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final Pattern JAPANESE_WORD =
      Pattern.compile("(?<!\\p{L})[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]{2,}+(?![a-z])");

  /**
   * The bytes of two kana or everyday kanji. In Windows-1252 each would begin with punctuation.
   * 0x92 is its apostrophe, as in “d’été”.
   */
  private static final Pattern COMMON_JAPANESE =
      Pattern.compile(
          "[\\x81-\\x9F](?:[\\x80-\\xFC] ?[\\x81-\\x9F]|[\\x40-\\x7E](?!\\x92)[\\x81-\\x9F][\\x80-\\xFC])");

  private Encodings() {}

  static Charset named(String name) {
    try {
      Charset charset = Charset.forName(name);
      return charset.name().equals("Shift_JIS") ? JAPANESE : charset;
    } catch (IllegalArgumentException unknown) {
      throw Errors.INVALID_FIELD.at(
          "encoding", "encoding must be a name such as UTF-8, Shift_JIS or windows-1252");
    }
  }

  static Charset of(byte[] file) {
    String marked = UniversalDetector.detectCharsetFromBOM(file);
    if (marked != null) {
      return Charset.isSupported(marked) ? named(marked) : UTF_8;
    }
    if (file.length > 1 && (file[0] == 0 || file[1] == 0)) {
      return file[0] == 0 ? UTF_16BE : UTF_16LE;
    }
    if (Utf8.isWellFormed(file)) {
      return UTF_8;
    }
    // The detector takes a list with only a few Japanese names for Windows-1252.
    boolean mayBeJapanese = fits(file, JAPANESE);
    if (mayBeJapanese
        && (JAPANESE_WORD.matcher(new String(file, JAPANESE)).find()
            || COMMON_JAPANESE.matcher(new String(file, ISO_8859_1)).find())) {
      return JAPANESE;
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(file);
    detector.dataEnd();
    // The detector may name an encoding that the file breaks, such as GB18030 for £49.
    Stream<Charset> detected =
        Stream.ofNullable(detector.getDetectedCharset())
            .filter(Charset::isSupported)
            .map(Encodings::named);
    return Stream.concat(detected, Stream.of(WESTERN))
        .filter(charset -> fits(file, charset))
        .findFirst()
        .orElse(mayBeJapanese ? JAPANESE : WESTERN);
  }

  private static boolean fits(byte[] file, Charset charset) {
    return new String(file, charset).indexOf('\uFFFD') < 0;
  }
}

package io.tillhouse.launcher.node;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Reads a {@code .env} file in the encodings that editors use: UTF-8 or UTF-16, with or without a
 * byte order mark. Values are literal: nothing is expanded.
 */
final class DotEnv {
  private static final Pattern IGNORED = Pattern.compile("\\h*(#.*)?");
  private static final Pattern ASSIGNMENT =
      Pattern.compile("\\h*(?:export\\h+)?([\\w.-]+)\\h*=(.*)");
  private static final Pattern QUOTED = Pattern.compile("\\h*([\"'])(.*?)\\1\\h*(?:#.*)?");
  private static final Pattern BARE = Pattern.compile("(?!\\h*[\"'])(.*?)(?:\\h+#.*|\\h*)");
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final String UNDECODABLE = "\uFFFD";

  private DotEnv() {}

  static Map<String, String> parse(byte[] file) {
    List<String> lines =
        new String(file, charsetOf(file)).replace(BYTE_ORDER_MARK, "").lines().toList();
    var settings = new HashMap<String, String>();
    for (int i = 0; i < lines.size(); i++) {
      if (IGNORED.matcher(lines.get(i)).matches()) {
        continue;
      }
      var assignment = ASSIGNMENT.matcher(lines.get(i));
      if (!assignment.matches()) {
        throw new CommandFailure("Line " + (i + 1) + " of .env is not NAME=value.");
      }
      settings.put(assignment.group(1), value(assignment.group(1), assignment.group(2)));
    }
    return settings;
  }

  private static String value(String name, String written) {
    var quoted = QUOTED.matcher(written);
    var bare = BARE.matcher(written);
    String value;
    if (quoted.matches()) {
      value = quoted.group(2);
    } else if (bare.matches()) {
      value = bare.group(1).replaceFirst("^\\h+", "");
    } else {
      throw new CommandFailure(
          name + " in .env has a quote that does not close at the end of its value.");
    }
    if (value.contains(UNDECODABLE)) {
      throw new CommandFailure(
          name + " in .env has an unreadable character: save the file as UTF-8.");
    }
    return value;
  }

  /** The file is mostly ASCII, so in UTF-16 its first zero byte tells the byte order. */
  private static Charset charsetOf(byte[] file) {
    for (int i = 0; i < file.length; i++) {
      if (file[i] == 0) {
        return i % 2 == 0 ? UTF_16BE : UTF_16LE;
      }
    }
    return UTF_8;
  }
}

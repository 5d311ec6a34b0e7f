package io.tillhouse.it.privacy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Remembers each secret that a story has used, with its kind, and searches for those secrets. */
final class Secrets {
  private static final int SHORT = 12;

  private final Map<String, String> kinds = new LinkedHashMap<>();

  String add(String kind, String secret) {
    assertThat(secret).as(kind).hasSizeGreaterThanOrEqualTo(6);
    kinds.put(secret, kind);
    return secret;
  }

  /** Returns which kind of secret appears in which place, whether in clear, in hex or in Base64. */
  Set<String> foundIn(List<Dump.Cell> cells) {
    Set<String> found = new TreeSet<>();
    kinds.forEach(
        (secret, kind) -> {
          List<String> spellings = spellingsOf(secret);
          // A short secret must stand alone, since six digits occur by chance in hashes and times.
          Pattern alone = Pattern.compile("(?<![\\w.])" + Pattern.quote(secret) + "(?!\\w)");
          for (Dump.Cell cell : cells) {
            boolean inClear =
                cell.text().contains(secret)
                    && (secret.length() >= SHORT || alone.matcher(cell.text()).find());
            if (inClear || spellings.stream().anyMatch(cell.text()::contains)) {
              found.add(kind + " in " + cell.place());
            }
          }
        });
    return found;
  }

  private static List<String> spellingsOf(String secret) {
    byte[] bytes = secret.getBytes(UTF_8);
    List<String> spellings = new ArrayList<>();
    spellings.add(HexFormat.of().formatHex(bytes));
    spellings.add(HexFormat.of().withUpperCase().formatHex(bytes));
    // Inside a longer Base64 text, the secret may start at any of three byte offsets.
    for (int skipped = 0; skipped < 3; skipped++) {
      byte[] groups =
          Arrays.copyOfRange(bytes, skipped, skipped + (bytes.length - skipped) / 3 * 3);
      if (groups.length >= 6) {
        spellings.add(Base64.getEncoder().encodeToString(groups));
        spellings.add(Base64.getUrlEncoder().encodeToString(groups));
      }
    }
    return spellings;
  }
}

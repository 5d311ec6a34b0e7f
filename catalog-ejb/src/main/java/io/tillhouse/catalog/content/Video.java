package io.tillhouse.catalog.content;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import okhttp3.HttpUrl;

/**
 * A chapter's video. A player's address is built here from the video's id, so a page frames nothing
 * but the players of known hosts.
 *
 * @param isEmbedded whether {@code url} is a player for an {@code iframe}, and not a file for a
 *     {@code video} element
 * @param origin what the page's content security policy must allow
 */
public record Video(boolean isEmbedded, String url, String origin) {
  private static final Pattern YOUTUBE_PATH =
      Pattern.compile("(?:/embed|/shorts|/live)?/([\\w-]{11})/?");
  private static final Pattern VIMEO_PATH =
      Pattern.compile("(?:/video|/channels/[\\w-]+)?/(\\d{1,15})(?:/(\\p{Alnum}{1,40}))?/?");
  private static final Pattern LOOM_PATH = Pattern.compile("/(?:share|embed)/([0-9a-f]{32})/?");
  private static final Pattern FILE_PATH = Pattern.compile("(?i).*\\.(mp4|m4v|mov|webm|ogv)");

  /** Reads the address that a seller has copied. Empty if it is not one that a page may show. */
  public static Optional<Video> of(String videoUrl) {
    HttpUrl url = HttpUrl.parse(videoUrl);
    if (url == null || !url.username().isEmpty() || !url.password().isEmpty()) {
      return Optional.empty();
    }
    return switch (url.host().replaceFirst("^(www|m)\\.", "")) {
      case "youtube.com", "youtube-nocookie.com", "youtu.be" -> onYouTube(url);
      case "vimeo.com", "player.vimeo.com" -> onVimeo(url).or(() -> inFile(url));
      case "loom.com" ->
          match(LOOM_PATH, url.encodedPath())
              .map(path -> player("https://www.loom.com", "/embed/" + path.group(1)));
      default -> inFile(url);
    };
  }

  private static Optional<Video> onYouTube(HttpUrl url) {
    String path =
        url.encodedPath().equals("/watch") ? "/" + url.queryParameter("v") : url.encodedPath();
    String start =
        parameter(url, "t", "\\d{1,6}s?")
            .or(() -> parameter(url, "start", "\\d{1,6}"))
            .map(seconds -> "?start=" + seconds.replace("s", ""))
            .orElse("");
    return match(YOUTUBE_PATH, path)
        .map(found -> found.group(1))
        .filter(id -> !id.equals("videoseries")) // A playlist's path, which is as long as an id.
        .map(id -> player("https://www.youtube-nocookie.com", "/embed/" + id + start));
  }

  /** An unlisted video plays only with the hash that follows its id. */
  private static Optional<Video> onVimeo(HttpUrl url) {
    return match(VIMEO_PATH, url.encodedPath())
        .map(
            path ->
                player(
                    "https://player.vimeo.com",
                    "/video/"
                        + path.group(1)
                        + "?dnt=1"
                        + Optional.ofNullable(path.group(2))
                            .or(() -> parameter(url, "h", "\\p{Alnum}{1,40}"))
                            .map(hash -> "&h=" + hash)
                            .orElse("")));
  }

  /** The host goes into a policy, where a semicolon, a comma or a star would have a meaning. */
  private static Optional<Video> inFile(HttpUrl url) {
    if (!url.isHttps()
        || !url.host().matches("[a-z0-9.-]+")
        || !FILE_PATH.matcher(url.encodedPath()).matches()) {
      return Optional.empty();
    }
    String port = url.port() == HttpUrl.defaultPort("https") ? "" : ":" + url.port();
    return Optional.of(new Video(false, url.toString(), "https://" + url.host() + port));
  }

  private static Video player(String origin, String path) {
    return new Video(true, origin + path, origin);
  }

  private static Optional<String> parameter(HttpUrl url, String name, String shape) {
    return Optional.ofNullable(url.queryParameter(name)).filter(value -> value.matches(shape));
  }

  private static Optional<Matcher> match(Pattern pattern, String text) {
    return Optional.of(pattern.matcher(text)).filter(Matcher::matches);
  }
}

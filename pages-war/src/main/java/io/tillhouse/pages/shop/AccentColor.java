package io.tillhouse.pages.shop;

/** The shades of a seller's colour that the pages use. */
record AccentColor(int red, int green, int blue) {
  /** WCAG asks for 4.5. The rest is room for the pale backgrounds that the colour is put on. */
  private static final double MIN_CONTRAST = 5.5;

  static AccentColor parse(String hex) {
    int rgb = Integer.parseInt(hex, 16);
    return new AccentColor(rgb >> 16, (rgb >> 8) & 0xff, rgb & 0xff);
  }

  /** The colour, darkened until it can be read on white, and white can be read on it. */
  AccentColor readable() {
    return contrastWithWhite() >= MIN_CONTRAST
        ? this
        : new AccentColor(red * 19 / 20, green * 19 / 20, blue * 19 / 20).readable();
  }

  double contrastWithWhite() {
    return 1.05 / (0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue) + 0.05);
  }

  String css() {
    return "#%02x%02x%02x".formatted(red, green, blue);
  }

  private static double linear(int channel) {
    double share = channel / 255.0;
    return share <= 0.04045 ? share / 12.92 : Math.pow((share + 0.055) / 1.055, 2.4);
  }
}

package io.tillhouse.catalog.product;

/** How a chapter's body is written. */
public enum ChapterFormat {
  TEXT,
  MARKDOWN
}

/**
 * Holds the two promises to users against what each release left in {@code resources/releases}: a
 * program written for it keeps working, and the data that it stored opens whole.
 */
package io.tillhouse.it.release;

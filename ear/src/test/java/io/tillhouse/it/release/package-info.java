/**
 * Checks two promises to users against the files that each release left in {@code
 * resources/releases}: a program written for that release keeps working, and the data that the
 * release stored can all be read.
 */
package io.tillhouse.it.release;

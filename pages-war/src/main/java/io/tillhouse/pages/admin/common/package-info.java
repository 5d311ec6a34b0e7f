/**
 * What every page of the console works with: who is there, what they asked and typed, and how a
 * change is made and reported.
 */
@NullMarked
package io.tillhouse.pages.admin.common;

import org.jspecify.annotations.NullMarked;

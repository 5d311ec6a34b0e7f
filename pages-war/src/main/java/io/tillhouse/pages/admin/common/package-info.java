/**
 * What every page of the console uses: who is signed in, the page's parameters and form, and how an
 * action is run and reported.
 */
@NullMarked
package io.tillhouse.pages.admin.common;

import org.jspecify.annotations.NullMarked;

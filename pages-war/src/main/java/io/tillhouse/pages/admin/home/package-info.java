/** The console's front page, what needs attention, and the search. */
@NullMarked
package io.tillhouse.pages.admin.home;

import org.jspecify.annotations.NullMarked;

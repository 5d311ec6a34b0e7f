/** The pages. Their beans translate; the rules live in the EJB modules. */
@NullMarked
package io.tillhouse.pages;

import org.jspecify.annotations.NullMarked;

/**
 * The web pages. Their beans translate between the views and the services. The business rules live
 * in the EJB modules.
 */
@NullMarked
package io.tillhouse.pages;

import org.jspecify.annotations.NullMarked;

/**
 * The buyers' pages: the public store, and the shop that an app's link opens. {@link ShopFilter}
 * finds which one a request is for, and both use the views under {@code /shop}.
 *
 * <p>The shop keeps no HTTP session. Each page has one view action, which reads the form straight
 * from the request, so a POST never depends on Faces rebuilding the view as it was rendered. A POST
 * that begins a payment ends in a redirect to {@link OutcomePage}. A POST that is refused renders
 * its form again.
 */
@NullMarked
package io.tillhouse.pages.shop;

import org.jspecify.annotations.NullMarked;

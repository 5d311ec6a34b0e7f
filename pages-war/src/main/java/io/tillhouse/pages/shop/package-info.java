/**
 * The hosted shop: courses, articles, purchases and saved cards.
 *
 * <p>No session is kept. A page's one view action reads its form from the request, so a post never
 * depends on the view being rebuilt as it was drawn. A post that begins a payment ends in a
 * redirect to {@link OutcomePage}; one that is refused draws its form again.
 */
@NullMarked
package io.tillhouse.pages.shop;

import org.jspecify.annotations.NullMarked;

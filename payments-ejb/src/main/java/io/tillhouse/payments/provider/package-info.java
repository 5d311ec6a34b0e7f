/**
 * The interfaces that a provider's adapter implements, and the values that cross them. Each adapter
 * is a package below this one. The public types here keep their names and members in every release.
 */
@NullMarked
package io.tillhouse.payments.provider;

import org.jspecify.annotations.NullMarked;

/**
 * The interfaces that a provider's adapter implements, and the values that pass through them. Each
 * adapter is a subpackage of this package, and starts from {@link
 * io.tillhouse.payments.provider.Provider}. The public types here keep their names and members in
 * every release.
 */
@NullMarked
package io.tillhouse.payments.provider;

import org.jspecify.annotations.NullMarked;

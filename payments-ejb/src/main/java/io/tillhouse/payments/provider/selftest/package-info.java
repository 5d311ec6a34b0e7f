/**
 * The checks that try an adapter on a provider's test account. The ones here go through {@link
 * io.tillhouse.payments.provider.Gateway} alone. Each adapter lists those that fit it, and adds its
 * own, in its {@link io.tillhouse.payments.provider.selftest.ProviderChecks}.
 */
@NullMarked
package io.tillhouse.payments.provider.selftest;

import org.jspecify.annotations.NullMarked;

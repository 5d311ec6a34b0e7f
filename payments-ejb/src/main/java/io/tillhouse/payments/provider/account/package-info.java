/**
 * Each tenant's accounts at the providers, the choice of one for a sale, and the client through
 * which every call is made.
 */
@NullMarked
package io.tillhouse.payments.provider.account;

import org.jspecify.annotations.NullMarked;

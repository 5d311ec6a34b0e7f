/** Each tenant's accounts at the providers, read from the database for every request. */
@NullMarked
package io.tillhouse.payments.provider.account;

import org.jspecify.annotations.NullMarked;

/** Compares our records with the providers', and checks that goods and money go together. */
@NullMarked
package io.tillhouse.payments.audit;

import org.jspecify.annotations.NullMarked;

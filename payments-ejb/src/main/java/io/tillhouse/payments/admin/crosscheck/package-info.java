/** Compares our records with the providers', and checks that goods and money go together. */
@NullMarked
package io.tillhouse.payments.admin.crosscheck;

import org.jspecify.annotations.NullMarked;

/**
 * The audit: compares our records with the providers', and checks that whoever was charged has the
 * goods. It changes nothing.
 */
@NullMarked
package io.tillhouse.payments.admin.crosscheck;

import org.jspecify.annotations.NullMarked;

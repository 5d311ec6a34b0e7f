/** Customer profiles, including the merges that change their ids. */
@NullMarked
package io.tillhouse.sandbox.customer;

import org.jspecify.annotations.NullMarked;

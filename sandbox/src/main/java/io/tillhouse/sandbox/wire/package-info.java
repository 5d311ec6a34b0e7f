/** The values that Square's JSON is made of, and the checks Square makes on them. */
@NullMarked
package io.tillhouse.sandbox.wire;

import org.jspecify.annotations.NullMarked;

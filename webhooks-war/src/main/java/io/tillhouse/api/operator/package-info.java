/** Routes about the server as a whole. */
@NullMarked
package io.tillhouse.api.operator;

import org.jspecify.annotations.NullMarked;

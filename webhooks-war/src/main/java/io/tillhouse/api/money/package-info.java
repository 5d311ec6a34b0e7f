/** Routes that take money and give it back. */
@NullMarked
package io.tillhouse.api.money;

import org.jspecify.annotations.NullMarked;

/** How a request is refused: a stable code, a sentence, and the field at fault. */
@NullMarked
package io.tillhouse.payments.problem;

import org.jspecify.annotations.NullMarked;

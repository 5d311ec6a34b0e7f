/** Load, warm-up and the arithmetic of a comparison. It knows nothing of what is compared. */
@NullMarked
package io.tillhouse.bench.measure;

import org.jspecify.annotations.NullMarked;

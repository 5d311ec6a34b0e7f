/** What is measured. Each trial checks afterwards that its work was really done. */
@NullMarked
package io.tillhouse.bench.trial;

import org.jspecify.annotations.NullMarked;

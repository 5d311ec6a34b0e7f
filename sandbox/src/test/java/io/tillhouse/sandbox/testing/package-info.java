/** Drives the sandbox from tests, and checks its traffic against Square's schemas. */
@NullMarked
package io.tillhouse.sandbox.testing;

import org.jspecify.annotations.NullMarked;

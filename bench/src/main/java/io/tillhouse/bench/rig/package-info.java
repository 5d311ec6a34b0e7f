/**
 * The test rig: the servers, their database, and the stand-ins for Square and for a tenant's app.
 */
@NullMarked
package io.tillhouse.bench.rig;

import org.jspecify.annotations.NullMarked;

/** What a run stands on: the servers, their database, and the parties on either side. */
@NullMarked
package io.tillhouse.bench.rig;

import org.jspecify.annotations.NullMarked;

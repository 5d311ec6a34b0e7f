/** One server as its operator describes it: settings, address, database and data folder. */
@NullMarked
package io.tillhouse.launcher.node;

import org.jspecify.annotations.NullMarked;

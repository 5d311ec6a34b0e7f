/** The server's settings, read and checked the same way by the launcher and by the EAR. */
@NullMarked
package io.tillhouse.settings;

import org.jspecify.annotations.NullMarked;

/** The one JSON mapper, for the API, for events and for what is stored. */
@NullMarked
package io.tillhouse.payments.json;

import org.jspecify.annotations.NullMarked;

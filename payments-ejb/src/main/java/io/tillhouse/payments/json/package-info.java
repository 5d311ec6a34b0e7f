/** The one spelling of JSON, for the API, for events and for what is stored. */
@NullMarked
package io.tillhouse.payments.json;

import org.jspecify.annotations.NullMarked;

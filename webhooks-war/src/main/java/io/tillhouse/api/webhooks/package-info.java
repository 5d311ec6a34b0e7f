/** Routes for webhooks, in from the providers and out to the app. */
@NullMarked
package io.tillhouse.api.webhooks;

import org.jspecify.annotations.NullMarked;

/** Routes for incoming webhooks from the providers, and for outgoing webhooks to the app. */
@NullMarked
package io.tillhouse.api.webhooks;

import org.jspecify.annotations.NullMarked;

/** The console's pages for outgoing and incoming webhooks. */
@NullMarked
package io.tillhouse.pages.admin.webhooks;

import org.jspecify.annotations.NullMarked;

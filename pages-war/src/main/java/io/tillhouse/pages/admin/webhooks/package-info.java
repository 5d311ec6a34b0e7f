/** The console's pages for webhooks, out and in. */
@NullMarked
package io.tillhouse.pages.admin.webhooks;

import org.jspecify.annotations.NullMarked;

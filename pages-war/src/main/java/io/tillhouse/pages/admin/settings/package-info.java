/**
 * The console's pages for a tenant's set-up and staff, and the operator's pages for the whole
 * server.
 */
@NullMarked
package io.tillhouse.pages.admin.settings;

import org.jspecify.annotations.NullMarked;

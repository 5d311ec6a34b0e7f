/**
 * Signing in to the console through Jakarta Security, and what guards each request. The roles'
 * reach is in web.xml.
 */
@NullMarked
package io.tillhouse.pages.admin.access;

import org.jspecify.annotations.NullMarked;

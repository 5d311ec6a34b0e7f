/**
 * Signing in to the console through Jakarta Security, and the checks on each request. The pages
 * that each role may use are set in web.xml.
 */
@NullMarked
package io.tillhouse.pages.admin.access;

import org.jspecify.annotations.NullMarked;

/** The pages about the mail that a tenant sends. */
@NullMarked
package io.tillhouse.pages.admin.mail;

import org.jspecify.annotations.NullMarked;

/**
 * The app's users, and the links from each user to their customer profiles at the providers. A link
 * is replaced if the provider merges or deletes the profile.
 */
@NullMarked
package io.tillhouse.payments.customer;

import org.jspecify.annotations.NullMarked;

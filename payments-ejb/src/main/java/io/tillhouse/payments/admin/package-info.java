/** What staff and operators use: reports, checks, erasure, sign-in, metrics and start-up. */
@NullMarked
package io.tillhouse.payments.admin;

import org.jspecify.annotations.NullMarked;

/** What calls to providers and to webhook receivers share, to cope with real HTTP servers. */
@NullMarked
package io.tillhouse.payments.platform.http;

import org.jspecify.annotations.NullMarked;

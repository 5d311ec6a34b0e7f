/** The conventions that every route shares: keys, JSON, errors, lists and request ids. */
@NullMarked
package io.tillhouse.api.http;

import org.jspecify.annotations.NullMarked;

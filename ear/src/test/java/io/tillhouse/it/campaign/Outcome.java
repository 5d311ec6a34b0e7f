package io.tillhouse.it.campaign;

/** What the app has been told of a sale, or what its buyer did. */
record Outcome(Sale sale, boolean bought, long refunded) {}

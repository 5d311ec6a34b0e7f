package io.tillhouse.it.campaign;

/** The result of a sale, going by what the app was told or by what the buyer did. */
record Outcome(Sale sale, boolean bought, long refunded) {}

/**
 * The interface through which a payment reserves, hands over and takes back goods. Other modules
 * implement it for what they sell. The public types here keep their names and members in every
 * release.
 */
@NullMarked
package io.tillhouse.payments.fulfilment;

import org.jspecify.annotations.NullMarked;

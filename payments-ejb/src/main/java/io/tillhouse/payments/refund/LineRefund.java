package io.tillhouse.payments.refund;

import io.tillhouse.payments.money.pricing.RefundedLine;
import java.util.List;

/**
 * One request to refund lines. It takes a refund from each of as many payments as it needs, and
 * each of those refunds holds a copy.
 *
 * @param parts how many refunds it has
 */
record LineRefund(String id, int parts, List<RefundedLine> lines) {}

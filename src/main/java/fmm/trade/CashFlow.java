package fmm.trade;

/**
 * A coupon that is still to be paid, on today's curve. For a swaption it is one of the swap that it can enter.
 *
 * @param leg {@code fixed}, {@code floating}, {@code cap} or {@code floor}
 * @param rate with any spread
 * @param amount what the holder gets; for a cap or a floor, if the rate comes out as it is projected
 */
public record CashFlow(String leg, AccrualPeriod period, double rate, double amount, double discount) {}

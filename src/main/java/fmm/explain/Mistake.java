package fmm.explain;

import java.util.function.Supplier;

/**
 * One way to get a price wrong.
 *
 * @param detail to follow "priced with"
 * @param setUp may refuse, if the trade cannot be booked or quoted that way
 */
record Mistake(Cause cause, String detail, Supplier<SetUp> setUp) {}

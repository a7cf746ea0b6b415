package fmm.engine.pde.claim;

import fmm.engine.Flaw;
import fmm.engine.pde.scheme.KinkSmoothing;
import fmm.market.Market;
import fmm.market.PeriodTerms;
import fmm.numerics.Rows;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What happens to a line of values on a tenor date: they are discounted to it, and the holder chooses. One instance serves
 * all the legs of a stencil on one grid. They keep to the nodes at which the first leg exercises, as smoothing jumps when
 * a pair of kinks appears on a line, and a fine bump would magnify that jump.
 */
public final class DateCondition {
    private record Place(int date, int line) {}

    private final Claim claim;
    private final boolean smooths;
    private final Map<Place, BitSet> exercised = new ConcurrentHashMap<>();

    public DateCondition(Claim claim, Flaw flaw) {
        this.claim = claim;
        smooths = flaw != Flaw.NO_KINK_SMOOTHING;
    }

    /**
     * From any thread, each with its own lines.
     *
     * @param levels by live rate and node
     * @param held by node, in cash at the next date; changed to cash at this one
     * @param gain on an exercise date, set to what exercising is worth less what holding on is
     */
    public void apply(Market market, int date, int line, double[][] levels, double[] held, double[] gain) {
        int firstRate = claim.firstLiveRate();
        if (date < claim.lastDate()) {
            double accrual = market.tenor().accrual(date + 1);
            discount(0, 0, accrual, levels[date + 1 - firstRate], held);
        }
        if (!claim.dates().contains(date)) {
            return;
        }
        exerciseValues(market, date, levels, gain);
        Rows.add(-1, held, gain);
        if (claim.kind() == Claim.Kind.OPTION) {
            BitSet nodes = exercised.computeIfAbsent(new Place(date, line), place -> KinkSmoothing.positive(gain));
            KinkSmoothing.addPart(gain, nodes, held, smooths);
        } else {
            Rows.add(1, gain, held);
        }
    }

    /** {@link Claim#exerciseValue} along a line. */
    private void exerciseValues(Market market, int date, double[][] levels, double[] out) {
        Arrays.fill(out, claim.kind() == Claim.Kind.BOND ? 1 : 0);
        for (int k = claim.lastRate(); k >= claim.firstRateOn(date); k--) {
            double accrual = market.tenor().accrual(k);
            double size = claim.kind() == Claim.Kind.BOND ? 0 : claim.side().sign() * accrual;
            PeriodTerms terms = market.termsOf(k);
            discount(
                    size * terms.weight(),
                    size * terms.payment(0, claim.strike()),
                    k > date ? accrual : 0,
                    levels[k - claim.firstLiveRate()],
                    out);
        }
    }

    /** Adds a payment that is linear in a rate, and discounts by that rate. */
    private static void discount(double slope, double constant, double accrual, double[] rate, double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = (values[i] + (slope * rate[i] + constant)) / (1 + accrual * rate[i]);
        }
    }
}

package fmm.engine.pde.claim;

import fmm.engine.Flaw;
import fmm.engine.pde.scheme.KinkSmoothing;
import fmm.market.Market;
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
            Arrays.setAll(held, i -> held[i] / (1 + accrual * levels[date + 1 - firstRate][i]));
        }
        if (!claim.dates().contains(date)) {
            return;
        }
        Arrays.setAll(gain, i -> claim.exerciseValue(market, date, k -> levels[k - firstRate][i]) - held[i]);
        if (claim.kind() == Claim.Kind.OPTION) {
            BitSet nodes = exercised.computeIfAbsent(new Place(date, line), place -> KinkSmoothing.positive(gain));
            KinkSmoothing.addPart(gain, nodes, held, smooths);
        } else {
            Rows.add(1, gain, held);
        }
    }
}

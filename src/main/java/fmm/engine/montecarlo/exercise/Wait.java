package fmm.engine.montecarlo.exercise;

import fmm.market.Market;
import fmm.model.Model;
import fmm.numerics.kernel.Kernels;
import fmm.product.Bermudan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;

/**
 * The time up to one of a Bermudan's exercise dates, from the one before or from today. The swap from that date is cut into
 * parts, short ones first, whose values describe the curve to the holder and serve as hedges.
 *
 * @param cuts the tenor dates between which the parts run; some are empty when few periods are left
 * @param exposures by rate after the first cut, roughly what its driver adds to the weighted parts
 */
public record Wait(int from, List<Integer> cuts, List<Double> exposures) {
    static final int PARTS = 4;

    /** A holder in doubt is less sure to miss a later payment, so that counts for less. Any falling weights would do. */
    private static final double[] WEIGHTS = {1, 0.75, 0.55, 0.4};

    /** One for each exercise date. */
    static List<Wait> of(Model model, Bermudan terms) {
        List<Wait> waits = new ArrayList<>();
        int from = 0;
        for (int date : terms.exercise()) {
            List<Integer> cuts = new ArrayList<>(List.of(date));
            List<Double> exposures = new ArrayList<>();
            for (int part = 0; part < PARTS; part++) {
                int periods = (int) Math.round(FastMath.pow(terms.end() - date, part / (PARTS - 1.0)));
                int cut = Math.min(terms.end(), Math.max(date + periods, cuts.get(part) + 1));
                for (int rate = cuts.get(part) + 1; rate <= cut; rate++) {
                    exposures.add(WEIGHTS[part] * exposure(model, rate));
                }
                cuts.add(cut);
            }
            waits.add(new Wait(from, cuts, exposures));
            from = date;
        }
        return waits;
    }

    private static double exposure(Model model, int rate) {
        Market market = model.market();
        return model.tenor().accrual(rate)
                * market.termsOf(rate).weight()
                * market.discount(rate)
                * model.dynamics().diffusion(rate, market.forward(rate));
    }

    int until() {
        return cuts.get(0);
    }

    /** {@code out =} the weighted sum of the parts, which are the rows from {@code first} on. */
    static void weigh(double[][] rows, int first, double[] out) {
        Arrays.fill(out, 0);
        Kernels.BEST.combine(WEIGHTS, rows, first, PARTS, out, out);
    }
}

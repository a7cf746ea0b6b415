package fmm.engine.pde.principal;

import fmm.engine.pde.scheme.Coefficients;
import fmm.engine.pde.scheme.ExplicitProduct;
import fmm.engine.pde.scheme.Grid;
import fmm.numerics.Rows;
import java.util.Arrays;

/**
 * Corrects the drift along axis 0 so that the underlying swap is a martingale on the grid, as it is in the model. The
 * correction vanishes on a fine grid of all the axes. On others it keeps the steep drift of a CEV rate near zero from
 * dragging the other rates along, which it does where the axes that would offset it are frozen, coarse or at an edge.
 */
final class SwapMartingale {
    /** Of the swap's standard deviation: where its slope is less, all rates are near zero and no drift matters. */
    private static final double FLAT_SLOPE = 1e-5;

    private final LiveRates rates;
    private final RateField field;
    private final Grid grid;
    /** The swap, by line and node, at the end of the step, in its middle, and its change over the step. */
    private final double[][] later;

    private final double[][] middle;
    private final double[][] change;
    private int date = -1;

    SwapMartingale(LiveRates rates, RateField field, Grid grid) {
        this.rates = rates;
        this.field = field;
        this.grid = grid;
        later = grid.newValues();
        middle = grid.newValues();
        change = grid.newValues();
    }

    /** Every swap that is left must rise along axis 0, and a seeded flaw in the drift must not be mended. */
    static boolean suits(LiveRates rates) {
        return rates.size() > 1
                && rates.canBeAbsorbed()
                && rates.flaw.driftFactor() == 1
                && Arrays.stream(rates.axes.loading(0)).allMatch(loading -> loading > 0);
    }

    /**
     * For each step in turn, going back in time.
     *
     * @param mean the mean path in the middle of the step
     */
    void enforce(Coefficients operator, int numeraireDate, double[] mean, double[] meanMove) {
        valueSwap(numeraireDate, mean, meanMove);
        double flat = FLAT_SLOPE * rates.axes.valueScale();
        double[] nodes = grid.axis(0).nodes;
        grid.share(grid.lines(), (share, from, to) -> {
            ExplicitProduct product = new ExplicitProduct(grid);
            double[] generated = new double[grid.lineLength()];
            for (int line = from; line < to; line++) {
                product.set(operator, 1, middle, line, generated);
                double[] drift = operator.drift.profile(0, line);
                double[] swap = middle[line];
                for (int i = 1; i < swap.length - 1; i++) {
                    double slope = (swap[i + 1] - swap[i - 1]) / (nodes[i + 1] - nodes[i - 1]);
                    drift[i] -= (generated[i] + change[line][i]) * slope / (slope * slope + flat * flat);
                }
            }
        });
    }

    private void valueSwap(int numeraireDate, double[] mean, double[] meanMove) {
        double[] start = mean.clone();
        Rows.add(-0.5, meanMove, start);
        double[] end = mean.clone();
        Rows.add(0.5, meanMove, end);
        boolean otherSwap = numeraireDate != date;
        date = numeraireDate;
        grid.share(grid.lines(), (share, from, to) -> {
            double[] levels = new double[grid.lineLength()];
            double[] earlier = new double[grid.lineLength()];
            for (int line = from; line < to; line++) {
                if (otherSwap) {
                    swap(line, end, levels, later[line]);
                }
                swap(line, start, levels, earlier);
                for (int i = 0; i < earlier.length; i++) {
                    middle[line][i] = (earlier[i] + later[line][i]) / 2;
                    change[line][i] = later[line][i] - earlier[i];
                    later[line][i] = earlier[i];
                }
            }
        });
    }

    /** The payer's swap from the numeraire's date, in cash on that date. */
    private void swap(int line, double[] mean, double[] levels, double[] out) {
        Arrays.fill(out, 0);

        for (int k = rates.size() - 1; k >= date + 1 - rates.rate(0); k--) {
            field.levels(k, line, mean, levels);
            double accrual = rates.accrual(k);
            double weight = rates.weight(k);
            double cost =
                    Math.max(0, -rates.model.market().termsOf(rates.rate(k)).payment(0, rates.claim.strike()));
            for (int i = 0; i < out.length; i++) {
                out[i] = (out[i] + accrual * (weight * levels[i] - cost)) / (1 + accrual * levels[i]);
            }
        }
    }
}

package fmm.engine.pde.shortrate;

import fmm.engine.BumpStencil;
import fmm.engine.Execution;
import fmm.engine.Flaw;
import fmm.engine.pde.claim.Claim;
import fmm.engine.pde.claim.DateCondition;
import fmm.engine.pde.claim.Discretisation;
import fmm.engine.pde.scheme.AmfrW1;
import fmm.engine.pde.scheme.Axis;
import fmm.engine.pde.scheme.Coefficients;
import fmm.engine.pde.scheme.Grid;
import fmm.engine.pde.scheme.Resolution;
import fmm.engine.pde.scheme.Solution;
import fmm.model.Model;
import fmm.numerics.Rows;
import fmm.numerics.Workers;
import fmm.numerics.kernel.Kernels;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** An option on several Hull-White rates, on one axis: the {@link ShortRate} in units of its largest standard deviation. */
public final class ShortRateGrid implements Discretisation {
    /** In those units, as are the spacings. */
    private static final double HALF_WIDTH = 7;

    private static final double COARSEST_SPACING = 0.3;
    private static final double FINEST_STARTING_SPACING = 0.004;

    /** In standard deviations of the move between exercise dates; any coarser, and one kink is still rough at the next. */
    private static final double SPACING_BETWEEN_DATES = 0.6;

    /** Enough for the graded steps to damp the grid's highest frequency, for each node in a standard deviation. */
    private static final double STEPS_PER_NODE = 3;

    /** What the tails beyond the domain can be worth, as a fraction of the swap's standard deviation. */
    private static final double TAIL = 1e-11;

    private final ShortRate base;
    private final Claim claim;
    private final Flaw flaw;
    private final double unit;

    /** The standard deviation of the longest bond's log, by which the region that matters to a price shifts. */
    private final double tilt;

    private final int coarsestIntervals;

    public ShortRateGrid(Model model, Claim claim, Flaw flaw) {
        this.claim = claim;
        this.flaw = flaw;
        base = new ShortRate(model, claim);
        unit = Math.sqrt(claim.dates().stream()
                .mapToDouble(date -> base.variance(0, date))
                .max()
                .orElseThrow());
        tilt = unit
                * IntStream.rangeClosed(claim.firstLiveRate(), claim.lastRate())
                        .mapToDouble(rate -> base.loading(rate, claim.firstDate()))
                        .reduce(0, Double::sum);
        double spacing = Math.min(COARSEST_SPACING, COARSEST_SPACING / tilt);
        int previous = 0;
        for (int date : claim.dates()) {
            spacing = Math.min(spacing, SPACING_BETWEEN_DATES * deviation(previous, date));
            previous = date;
        }
        coarsestIntervals = 2 * (int) Math.ceil((HALF_WIDTH + tilt) / Math.max(spacing, FINEST_STARTING_SPACING));
    }

    private double deviation(int from, int to) {
        return Math.sqrt(base.variance(from, to)) / unit;
    }

    /** On the coarsest mesh. */
    private int steps(int period, int least) {
        double nodes = deviation(period - 1, period) * coarsestIntervals / (2 * (HALF_WIDTH + tilt));
        return Math.max(Math.max(2, least), (int) Math.ceil(STEPS_PER_NODE * nodes));
    }

    /** In node-steps, for one model. Mesh m halves the spacing and the time steps m times. */
    double work(int mesh, int leastSteps) {
        return Math.scalb(
                (double) coarsestIntervals
                        * IntStream.rangeClosed(1, claim.lastDate())
                                .map(period -> steps(period, leastSteps))
                                .sum(),
                2 * mesh);
    }

    double price(BumpStencil stencil, int mesh, int leastSteps, Workers workers) {
        DateCondition condition = new DateCondition(claim, flaw);
        return stencil.sum(model -> solve(
                        model,
                        grid(coarsestIntervals << mesh, workers),
                        period -> steps(period, leastSteps) << mesh,
                        condition)
                .price());
    }

    @Override
    public Solution solve(Model model, Resolution resolution, Execution execution) {
        return solve(
                model,
                grid(resolution.intervals().get(0), execution.workers()),
                period -> resolution.steps(),
                new DateCondition(claim, flaw));
    }

    private Grid grid(int intervals, Workers workers) {
        return new Grid(List.of(Axis.centred(HALF_WIDTH + tilt, intervals)), workers);
    }

    private Solution solve(Model model, Grid grid, IntUnaryOperator stepsByPeriod, DateCondition condition) {
        ShortRate shortRate = new ShortRate(model, claim);
        double[][] means = shortRate.means(flaw);
        double[] nodes = grid.axis(0).nodes;
        double[][] values = grid.newValues();
        double[][] levels = new double[claim.liveRates()][nodes.length];
        AmfrW1 stepper = new AmfrW1(grid, 1, flaw);
        double[] pull =
                Arrays.stream(nodes).map(z -> -shortRate.reversion() * z).toArray();
        for (int date = claim.lastDate(); date >= 1; date--) {
            if (date >= claim.firstDate()) {
                fillLevels(shortRate, date, means[date], nodes, levels);
                condition.apply(model.market(), date, 0, levels, values[0], new double[nodes.length]);
            }
            double volatility = shortRate.volatility(date) / unit;
            Coefficients operator = new Coefficients(
                    new double[][] {{volatility * volatility}}, new Coefficients.Tabulated(new double[][][] {{pull}}));
            int steps = stepsByPeriod.applyAsInt(date);
            // The steps grow linearly away from the date, which resolves its kink and keeps the error a series in their
            // square.
            for (int n = 0; n < steps; n++) {
                double dt = model.tenor().length(date) * (2 * n + 1) / steps / steps;
                if (n == 0 && claim.dates().contains(date)) {
                    stepper.dampedStep(operator, dt, values);
                } else {
                    stepper.step(operator, null, dt, values);
                }
            }
        }
        return new Solution(
                grid, values, new double[1], new double[] {1}, model.market().discount(claim.firstDate()));
    }

    private void fillLevels(ShortRate shortRate, int date, double[] means, double[] nodes, double[][] levels) {
        for (int rate = claim.firstRateOn(date); rate <= claim.lastRate(); rate++) {
            double[] row = levels[rate - claim.firstLiveRate()];
            Arrays.fill(row, means[rate - claim.firstLiveRate()]);
            Rows.add(unit * shortRate.loading(rate, date), nodes, row);
            Kernels.BEST.exp(row);
            double shift = shortRate.model.dynamics().shift(rate);
            Arrays.setAll(row, i -> row[i] - shift);
        }
    }

    /** What no refinement removes: the tails, and rounding in each period's growth. */
    double irreducibleError(BumpStencil stencil, double value) {
        double bond = base.model.market().discount(claim.firstDate());
        return TAIL * (bond * tilt / stencil.scale() + Math.abs(value))
                + claim.liveRates() * Math.ulp(8 * bond) * stencil.magnification();
    }

    @Override
    public double boundaryError(BumpStencil stencil, Resolution resolution, double value, Execution execution) {
        return irreducibleError(stencil, value);
    }

    @Override
    public Claim claim() {
        return claim;
    }

    @Override
    public int dimensions() {
        return 1;
    }

    @Override
    public int firstRate() {
        return claim.firstLiveRate();
    }

    @Override
    public int studiedDimensions() {
        return 1;
    }

    @Override
    public int defaultSteps(int intervals) {
        return Math.max(2, (int) Math.ceil(intervals / (4 * Math.sqrt(periods()))));
    }

    @Override
    public void requireFits(Resolution resolution, int kept) {
        resolution.requireFits(AmfrW1.ARRAYS + kept + claim.liveRates(), "give a tolerance in their place");
    }
}

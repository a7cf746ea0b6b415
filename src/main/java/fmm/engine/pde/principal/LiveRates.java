package fmm.engine.pde.principal;

import fmm.engine.Flaw;
import fmm.engine.pde.claim.Claim;
import fmm.engine.pde.claim.Lamperti;
import fmm.market.Market;
import fmm.model.Covariance;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.numerics.Lazy;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A claim's live rates, numbered from zero, with their principal axes. A rate that has fixed no longer
 * affects the claim, so it is left diffusing: the axes then stay uncorrelated after it fixes.
 */
public final class LiveRates {
    /** Zero is out of a CEV rate's reach when it lies this many standard deviations away. */
    private static final double OUT_OF_REACH = 8;

    /** Widths for {@link Lamperti.Power}, in standard deviations. This one has no effect where zero is out of reach. */
    private static final double NARROW_SOFTENING = 0.125;
    /** Smooth enough for coarse principal axes; an {@code AbsorptionCorrection} then adds what it takes away. */
    private static final double WIDE_SOFTENING = 1.0 / 3;

    /** A rate that is paid on no notional still discounts later payments. */
    private static final double LEAST_WEIGHT = 0.01;

    /** A standard deviation of a rate's log. */
    private static final double MILD_GROWTH = 0.3;

    private static final double QUIET = 0.15;

    private static final double LIKE_SHARE = 0.5;
    /** A move of 0.03 standard deviations, which the second mesh on turning axes still sees. */
    private static final double LEAST_SHARE_IN_STEP = 1e-3;

    private static final double TABULATED_DEVIATIONS = 12;

    public final Model model;
    public final Claim claim;
    public final Flaw flaw;
    public final Covariance covariance;
    public final PrincipalAxes axes;
    private final List<Lamperti> coordinates;
    private final Map<Integer, Supplier<DriftTable>> tables;
    private final double[] today;
    private final double[] todaysBondVolatility;
    private final double[] todaysDiffusionSlope;

    private LiveRates(
            Model model,
            Claim claim,
            Flaw flaw,
            PrincipalAxes axes,
            List<Lamperti> coordinates,
            Map<Integer, Supplier<DriftTable>> tables) {
        this.tables = tables;
        this.model = model;
        this.claim = claim;
        this.flaw = flaw;
        this.axes = axes;
        this.coordinates = coordinates;
        covariance = covariance(model, claim);
        today = new double[coordinates.size()];
        Arrays.setAll(today, k -> coordinates.get(k).coordinate(model.market().forward(claim.firstLiveRate() + k)));
        todaysBondVolatility = new double[today.length];
        Arrays.setAll(
                todaysBondVolatility,
                k -> coordinates.get(k).bondVolatility(model.tenor().accrual(claim.firstLiveRate() + k), today[k]));
        todaysDiffusionSlope = new double[today.length];
        Arrays.setAll(todaysDiffusionSlope, k -> coordinates.get(k).diffusionSlope(today[k]));
    }

    /** The claim must be {@linkplain #isUncertain uncertain}. */
    public static LiveRates of(Model model, Claim claim, Flaw flaw) {
        // A swap or a bond is worth the same under any dynamics, so it may as well have smooth ones.
        double width = canBeAbsorbed(model, claim) ? WIDE_SOFTENING : NARROW_SOFTENING;
        return of(model, claim, claim.kind() == Claim.Kind.OPTION ? width : 1, flaw);
    }

    /** For a coarse picture, which gets no correction for the softening. */
    static LiveRates narrowlySoftened(Model model, Claim claim) {
        return of(model, claim, NARROW_SOFTENING, Flaw.NONE);
    }

    private static LiveRates of(Model model, Claim claim, double width, Flaw flaw) {
        double[][] total = totalCovariance(model, claim);
        int first = claim.firstLiveRate();
        List<Lamperti> coordinates = IntStream.range(0, total.length)
                .mapToObj(k -> Lamperti.of(model, first + k, width * Math.sqrt(total[k][k])))
                .toList();
        double[] exposure = IntStream.rangeClosed(first, claim.lastRate())
                .mapToDouble(rate -> exposure(model, claim, rate))
                .toArray();
        Map<Integer, Supplier<DriftTable>> tables = new HashMap<>();
        for (int k = 0; k < total.length; k++) {
            if (coordinates.get(k) instanceof Lamperti.Power power) {
                double accrual = model.tenor().accrual(first + k);
                double centre = power.coordinate(model.market().forward(first + k));
                double reach = TABULATED_DEVIATIONS * Math.sqrt(total[k][k]);
                tables.put(k, Lazy.of(() -> new DriftTable(power, accrual, centre, reach)));
            }
        }
        return new LiveRates(model, claim, flaw, new PrincipalAxes(total, exposure), coordinates, tables);
    }

    /** A nearby model on the same axes. */
    public LiveRates under(Model nearby) {
        return new LiveRates(nearby, claim, flaw, axes, coordinates, tables);
    }

    public static boolean isUncertain(Model model, Claim claim) {
        double[][] total = totalCovariance(model, claim);
        return IntStream.range(0, total.length).anyMatch(k -> total[k][k] > 0);
    }

    public boolean canBeAbsorbed() {
        return canBeAbsorbed(model, claim);
    }

    private static boolean canBeAbsorbed(Model model, Claim claim) {
        if (claim.kind() != Claim.Kind.OPTION || model.dynamics().kind() != Dynamics.Kind.CEV) {
            return false;
        }
        double[][] total = totalCovariance(model, claim);
        return IntStream.range(0, total.length).anyMatch(k -> {
            int rate = claim.firstLiveRate() + k;
            return Lamperti.of(model, rate, 0) instanceof Lamperti.Power power
                    && power.distanceFromZero(model.market().forward(rate)) < OUT_OF_REACH * Math.sqrt(total[k][k]);
        });
    }

    /**
     * Whether it has several exercise dates, and some rate is much quieter than another between two of them when both
     * are measured against their whole variance. No fixed axes are then principal for all the dates.
     */
    public boolean hasQuietPeriods() {
        double[][] total = totalCovariance(model, claim);
        int start = 0;
        for (int date : claim.dates()) {
            double[][] part =
                    covariance.between(model.tenor().time(start), model.tenor().time(date));
            DoubleSummaryStatistics shares = IntStream.range(claim.firstRateOn(date) - rate(0), size())
                    .mapToDouble(k -> total[k][k] > 0 ? part[k][k] / total[k][k] : 0)
                    .summaryStatistics();
            double time = (model.tenor().time(date) - model.tenor().time(start))
                    / model.tenor().time(claim.lastDate());
            if (shares.getMin() < QUIET * Math.max(shares.getMax(), time)) {
                return claim.dates().size() > 1;
            }
            start = date;
        }
        return false;
    }

    /**
     * Whether, between any two exercise dates, all the rates that are left add a like share to their variance so far, and one that a mesh
     * can see. A quiet period then only slows the clock, as it does in a fit to co-terminal swaptions.
     */
    public boolean movesInStep() {
        double start = 0;
        for (int date : claim.dates()) {
            double end = model.tenor().time(date);
            double[][] part = covariance.between(start, end);
            double[][] soFar = covariance.between(0, end);
            DoubleSummaryStatistics shares = IntStream.range(claim.firstRateOn(date) - rate(0), size())
                    .mapToDouble(k -> soFar[k][k] > 0 ? part[k][k] / soFar[k][k] : 0)
                    .summaryStatistics();
            if (shares.getMin() < Math.max(LEAST_SHARE_IN_STEP, LIKE_SHARE * shares.getMax())) {
                return false;
            }
            start = end;
        }
        return true;
    }

    private static Covariance covariance(Model model, Claim claim) {
        return claim.looksBackward()
                ? Covariance.of(model, claim.lastRate(), claim.lastRate())
                : Covariance.undecayed(model, claim.firstLiveRate(), claim.lastRate());
    }

    private static double[][] totalCovariance(Model model, Claim claim) {
        return covariance(model, claim).between(0, model.tenor().time(claim.lastDate()));
    }

    /** To first order, and averaged over the swaps that the claim can enter. */
    private static double exposure(Model model, Claim claim, int rate) {
        double swaps = (double) claim.dates().stream()
                .filter(date -> claim.firstRateOn(date) <= rate)
                .count();
        return swaps / claim.dates().size() * exposure(model, rate);
    }

    /** The derivative in a rate's y of any swap that it is in, to first order. */
    public double exposure(int index) {
        return exposure(model, rate(index));
    }

    private static double exposure(Model model, int rate) {
        Market market = model.market();
        double diffusion = model.dynamics().diffusion(rate, market.forward(rate));
        return model.tenor().accrual(rate) * market.discount(rate) * diffusion * weight(model, rate);
    }

    private static double weight(Model model, int rate) {
        return Math.max(LEAST_WEIGHT, model.market().termsOf(rate).weight());
    }

    /** Of a rate in its period's payment. */
    public double weight(int index) {
        return weight(model, rate(index));
    }

    public int size() {
        return coordinates.size();
    }

    public int rate(int index) {
        return claim.firstLiveRate() + index;
    }

    /** The first that has not fixed by the step's numeraire date, and so still matters. */
    public int firstAlive(TimeGrid.Step step) {
        return claim.firstRateOn(step.numeraireDate) - rate(0);
    }

    public double accrual(int index) {
        return model.tenor().accrual(rate(index));
    }

    public Lamperti coordinate(int index) {
        return coordinates.get(index);
    }

    /** Today's y, by rate. */
    public double[] today() {
        return today.clone();
    }

    public double todaysBondVolatility(int index) {
        return todaysBondVolatility[index];
    }

    public double todaysDiffusionSlope(int index) {
        return todaysDiffusionSlope[index];
    }

    public boolean hasVaryingSlopes() {
        return !tables.isEmpty();
    }

    /** For a rate whose coordinate is a {@link Lamperti.Power}. */
    DriftTable table(int index) {
        return Objects.requireNonNull(tables.get(index)).get();
    }

    /** How far exponential growth in the rates shifts, along an axis, the region that matters to a price. */
    double tilt(int axis) {
        return tilt(axes.loading(axis));
    }

    /** Likewise along any loading. */
    public double tilt(double[] loading) {
        return IntStream.range(0, size())
                .mapToDouble(k -> Math.abs(loading[k]) * todaysDiffusionSlope(k))
                .max()
                .orElse(0);
    }

    /** Whether some rate grows so much over its range that the kinks are far from flat. */
    public boolean hasCurvedKinks() {
        double[][] total = totalCovariance(model, claim);
        return tilt(IntStream.range(0, size())
                        .mapToDouble(k -> Math.sqrt(total[k][k]))
                        .toArray())
                > MILD_GROWTH;
    }
}

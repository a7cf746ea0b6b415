package fmm.engine.pde;

import fmm.market.Market;
import fmm.model.Covariance;
import fmm.model.Model;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A claim's live rates, numbered from zero, with their principal axes. A rate that has fixed no longer
 * affects the claim, so it is left diffusing: the axes then stay uncorrelated after it fixes.
 */
final class LiveRates {
    /** Zero is out of a CEV rate's reach when it lies this many standard deviations away. */
    private static final double OUT_OF_REACH = 8;

    final Model model;
    final Claim claim;
    final Covariance covariance;
    final PrincipalAxes axes;
    private final List<Lamperti> coordinates;
    private final double[] today;

    private LiveRates(Model model, Claim claim, PrincipalAxes axes, List<Lamperti> coordinates) {
        this.model = model;
        this.claim = claim;
        this.axes = axes;
        this.coordinates = coordinates;
        covariance = covariance(model, claim);
        today = new double[coordinates.size()];
        Arrays.setAll(today, k -> coordinates.get(k).coordinate(model.market().forward(claim.firstLiveRate() + k)));
    }

    /**
     * The claim must be {@linkplain #isUncertain uncertain}.
     *
     * @param softening see {@link Softening}
     */
    static LiveRates of(Model model, Claim claim, double softening) {
        double[][] total = totalCovariance(model, claim);
        int first = claim.firstLiveRate();
        List<Lamperti> coordinates = IntStream.range(0, total.length)
                .mapToObj(k -> Lamperti.of(model, first + k, softening * Math.sqrt(total[k][k])))
                .toList();
        double[] exposure = IntStream.rangeClosed(first, claim.lastRate())
                .mapToDouble(rate -> exposure(model, claim, rate))
                .toArray();
        return new LiveRates(model, claim, new PrincipalAxes(total, exposure), coordinates);
    }

    /** A nearby model on the same axes. */
    LiveRates under(Model nearby) {
        return new LiveRates(nearby, claim, axes, coordinates);
    }

    static boolean isUncertain(Model model, Claim claim) {
        double[][] total = totalCovariance(model, claim);
        return IntStream.range(0, total.length).anyMatch(k -> total[k][k] > 0);
    }

    boolean canBeAbsorbed() {
        double[][] total = totalCovariance(model, claim);
        return IntStream.range(0, size())
                .anyMatch(k ->
                        coordinate(k) instanceof Lamperti.Power && today[k] < OUT_OF_REACH * Math.sqrt(total[k][k]));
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
        Market market = model.market();
        double swaps = (double) claim.dates().stream()
                .filter(date -> claim.firstRateOn(date) <= rate)
                .count();
        double diffusion = model.dynamics().diffusion(rate, market.forward(rate));
        return swaps / claim.dates().size() * model.tenor().accrual(rate) * market.discount(rate) * diffusion;
    }

    int size() {
        return coordinates.size();
    }

    int rate(int index) {
        return claim.firstLiveRate() + index;
    }

    double accrual(int index) {
        return model.tenor().accrual(rate(index));
    }

    Lamperti coordinate(int index) {
        return coordinates.get(index);
    }

    /** Today's y, by rate. */
    double[] today() {
        return today.clone();
    }

    /** {@code tau nu / (1 + tau R)} where the rate's coordinate is y. */
    double bondVolatility(int index, double y) {
        return accrual(index)
                * coordinate(index).diffusion(y)
                / (1 + accrual(index) * coordinate(index).level(y));
    }

    double todaysBondVolatility(int index) {
        return bondVolatility(index, today[index]);
    }

    double todaysDiffusionSlope(int index) {
        return coordinate(index).diffusionSlope(today[index]);
    }

    /** How far exponential growth in the rates shifts, along an axis, the region that matters to a price. */
    double tilt(int axis) {
        return IntStream.range(0, size())
                .mapToDouble(k -> Math.abs(axes.loading(axis)[k]) * todaysDiffusionSlope(k))
                .max()
                .orElse(0);
    }
}

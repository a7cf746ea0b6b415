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
    final Model model;
    final Claim claim;
    final Covariance covariance;
    final PrincipalAxes axes;
    private final List<Lamperti> coordinates;

    /** The claim must be {@linkplain #isUncertain uncertain}. */
    LiveRates(Model model, Claim claim) {
        this.model = model;
        this.claim = claim;
        covariance = covariance(model, claim);
        coordinates = IntStream.rangeClosed(claim.firstLiveRate(), claim.lastRate())
                .mapToObj(rate -> new Lamperti(model, rate))
                .toList();
        double[] exposure = new double[size()];
        Arrays.setAll(exposure, this::exposure);
        axes = new PrincipalAxes(covariance.between(0, model.tenor().time(claim.lastDate())), exposure);
    }

    static boolean isUncertain(Model model, Claim claim) {
        double[][] total = covariance(model, claim).between(0, model.tenor().time(claim.lastDate()));
        return IntStream.range(0, total.length).anyMatch(k -> total[k][k] > 0);
    }

    private static Covariance covariance(Model model, Claim claim) {
        return Covariance.undecayed(model, claim.firstLiveRate(), claim.lastRate());
    }

    /** To first order, and averaged over the swaps that the claim can enter. */
    private double exposure(int index) {
        int rate = rate(index);
        Market market = model.market();
        double swaps = (double) claim.dates().stream()
                .filter(date -> claim.firstRateOn(date) <= rate)
                .count();
        double diffusion = model.dynamics().diffusion(rate, market.forward(rate));
        return swaps / claim.dates().size() * accrual(index) * market.discount(rate) * diffusion;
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

    /** Today's {@code tau nu / (1 + tau R)}. */
    double bondVolatility(int index) {
        double forward = model.market().forward(rate(index));
        return accrual(index) * model.dynamics().diffusion(rate(index), forward) / (1 + accrual(index) * forward);
    }

    /** How far exponential growth in the rates shifts, along an axis, the region that matters to a price. */
    double tilt(int axis) {
        return IntStream.range(0, size())
                .mapToDouble(k -> Math.abs(axes.loading(axis)[k])
                        * coordinate(k).diffusionSlope(coordinate(k).today()))
                .max()
                .orElse(0);
    }
}

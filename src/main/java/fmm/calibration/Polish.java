package fmm.calibration;

import fmm.engine.Engine;
import fmm.engine.Price;
import fmm.engine.PricingRefusal;
import fmm.engine.SamplingEngine;
import fmm.market.Market;
import fmm.model.ModelLimits;
import fmm.product.Product;
import fmm.quote.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;

/**
 * Makes up for the error of a calibration's formula. While an engine misses a quote, each is fitted again at a volatility
 * that is off the other way. The best round is kept.
 */
final class Polish {
    /** A miss below this fraction of a price, or below the PDE's own error, is left. */
    private static final double GOOD_ENOUGH = 5e-4;

    private static final int MOST_FINE_ROUNDS = 4;

    /** They are cheap, and at very high volatilities a price answers so little to more that each closes only a part of the miss. */
    private static final int MOST_ROUGH_ROUNDS = 40;

    /** A miss that the rough rounds leave at more than this is beyond the fine ones too. */
    private static final double OUT_OF_REACH = 0.02;

    /** @param misses by repriced target, the log of its quote over the volatility that its price implies */
    private record Round(Calibration calibration, List<Double> misses, boolean fits) {
        double worst() {
            return misses.stream().mapToDouble(Math::abs).max().orElseThrow();
        }
    }

    private final Repricer repricer;

    /** The places of the targets that are repriced. */
    private final List<Integer> places;

    private Polish(Repricer repricer, List<Integer> places) {
        this.repricer = repricer;
        this.places = places;
    }

    static Calibration of(Calibration first, Repricer repricer) {
        Fitting fitting = first.fitting();
        List<Target> targets = first.targets();
        boolean ownFit = fitting.option() != null;
        // A whole tenor has too many quotes to reprice them all.
        List<Integer> places = IntStream.range(0, targets.size())
                .filter(i -> ownFit ? !fitting.hasExactFormula(targets.get(i)) : fitting.isDoubtful(targets.get(i)))
                .boxed()
                .toList();
        if (places.isEmpty() || ModelLimits.of(first.fitted()).isPresent()) {
            return first;
        }
        Polish polish = new Polish(repricer, places);
        if (targets.stream().noneMatch(fitting::isDoubtful)) {
            return polish.improve(first, Repricer.FINE).calibration();
        }
        // Where the formula is in doubt, grids are costly too.
        Round rough = polish.improve(first, Repricer.ROUGH);
        return fitting.calibrator().method() == Calibrator.Method.MATRIX || rough.worst() > OUT_OF_REACH
                ? rough.calibration()
                : polish.improve(rough.calibration(), Repricer.FINE).calibration();
    }

    private Round improve(Calibration first, Engine engine) {
        int rounds = engine instanceof SamplingEngine ? MOST_ROUGH_ROUNDS : MOST_FINE_ROUNDS;
        Round best = reprice(first, engine);
        for (int round = 1; round < rounds && !best.fits(); round++) {
            Round next = corrected(best)
                    .map(calibration -> reprice(calibration, engine))
                    .orElse(best);
            if (!next.fits() && next.worst() >= best.worst()) {
                break;
            }
            best = next;
        }
        return best;
    }

    /** Empty if the formula cannot go so far; the calibration check then shows how far the fit is off. */
    private Optional<Calibration> corrected(Round round) {
        List<Double> corrections = new ArrayList<>(round.calibration().corrections());
        for (int n = 0; n < places.size(); n++) {
            corrections.set(
                    places.get(n),
                    corrections.get(places.get(n)) * FastMath.exp(round.misses().get(n)));
        }
        try {
            return Optional.of(round.calibration().with(List.copyOf(corrections)))
                    .filter(next -> ModelLimits.of(next.fitted()).isEmpty());
        } catch (PricingRefusal beyondTheFormula) {
            return Optional.empty();
        }
    }

    private Round reprice(Calibration calibration, Engine engine) {
        Market market = calibration.fitted().market();
        List<Target> targets = places.stream()
                .map(calibration.targets()::get)
                .map(target -> engine instanceof SamplingEngine ? target.asReceiver() : target)
                .toList();
        List<Price> prices = repricer.prices(
                engine,
                calibration.fitted(),
                targets.stream().<Product>map(Target::product).toList());
        double[] misses = new double[targets.size()];
        boolean fits = true;
        for (int n = 0; n < misses.length; n++) {
            Target target = targets.get(n);
            Price price = prices.get(n);
            double quoted = target.price(market);
            fits &= Math.abs(price.value() - quoted) <= Math.max(GOOD_ENOUGH * quoted, price.error());
            misses[n] = FastMath.log(target.volatility()
                    / target.convention()
                            .volatility(market, target.product(), price.value())
                            .orElse(target.volatility()));
        }
        return new Round(calibration, Arrays.stream(misses).boxed().toList(), fits);
    }
}

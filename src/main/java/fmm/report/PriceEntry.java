package fmm.report;

import fmm.check.Subject;
import fmm.check.Valuation;
import fmm.engine.Price;
import fmm.engine.Sample;
import fmm.report.table.Terms;
import fmm.trade.Trade;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One price in {@code results.json}.
 *
 * @param upper a Bermudan's dual bound; for a short one that is the lower
 * @param leg a swap's larger leg, which its errors are measured against
 * @param resolution the widest that the checks on it accept
 */
record PriceEntry(
        String product,
        String engine,
        double value,
        double error,
        @Nullable Double low,
        @Nullable Double high,
        @Nullable Double bias,
        @Nullable Double upper,
        @Nullable Double lower,
        @Nullable List<Double> exerciseProbabilities,
        @Nullable Long paths,
        @Nullable Long payingPaths,
        @Nullable Double degreesOfFreedom,
        boolean toleranceMet,
        @Nullable Double impliedVolatility,
        double notional,
        @Nullable Double leg,
        @Nullable Double resolution,
        String terms,
        String work) {

    static List<PriceEntry> of(List<Valuation> valuations, Map<Subject, Double> resolutions) {
        return valuations.stream()
                .map(valuation -> of(valuation, resolutions.get(valuation.subject())))
                .toList();
    }

    private static PriceEntry of(Valuation valuation, @Nullable Double resolution) {
        Price price = valuation.price();
        Trade trade = valuation.subject().trade();
        Optional<Sample> sample = Optional.ofNullable(price.sample());
        return new PriceEntry(
                trade.name(),
                valuation.subject().engine().name(),
                price.value(),
                price.error(),
                sample.map(present -> price.low()).orElse(null),
                sample.map(present -> price.high()).orElse(null),
                sample.map(Sample::bias).orElse(null),
                sample.map(Sample::exercise)
                        .filter(exercise -> !exercise.soldShort())
                        .map(exercise -> price.value() + exercise.gap())
                        .orElse(null),
                sample.filter(Sample::gapLiesBelow)
                        .map(mirrored -> price.value() - mirrored.gap())
                        .orElse(null),
                sample.map(Sample::exercise).map(Sample.Exercise::probabilities).orElse(null),
                sample.map(Sample::paths).orElse(null),
                sample.map(Sample::payingPaths).orElse(null),
                sample.map(Sample::degreesOfFreedom).orElse(null),
                price.toleranceMet(),
                Optional.ofNullable(valuation.implied())
                        .map(Valuation.Implied::volatility)
                        .orElse(null),
                trade.notional(),
                valuation.leg(),
                resolution,
                Terms.of(trade),
                price.work());
    }
}

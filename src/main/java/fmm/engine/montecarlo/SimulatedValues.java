package fmm.engine.montecarlo;

import fmm.engine.BumpStencil;
import fmm.engine.Portfolio;
import fmm.engine.Sensitivity;
import fmm.model.Model;
import fmm.product.Bermudan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one set of paths values.
 *
 * @param sensitivity null for the prices themselves
 */
record SimulatedValues(
        Model model, List<Portfolio> portfolios, @Nullable Sensitivity sensitivity, BumpStencil stencil) {
    /** An exercise rule makes a payoff jump, and a fine bump would leave a difference of nothing but those jumps. */
    static final double BERMUDAN_BUMP = 0.05;

    /** The bumps are fractions of the parameter's scale, for when there is a Bermudan and when there is none. */
    static SimulatedValues of(
            Model model,
            List<Portfolio> portfolios,
            @Nullable Sensitivity sensitivity,
            double bermudanBump,
            double otherBump) {
        if (sensitivity == null) {
            return new SimulatedValues(model, portfolios, null, BumpStencil.of(model));
        }
        BumpStencil stencil = portfolios.stream()
                .flatMap(SimulatedValues::bermudans)
                .map(terms -> sensitivity.scale(model, terms))
                .min(Double::compare)
                .map(scale -> sensitivity.stencil(model, bermudanBump, scale))
                .orElseGet(() -> sensitivity.stencil(model, otherBump));
        return new SimulatedValues(model, portfolios, sensitivity, stencil);
    }

    boolean allHaveBermudans() {
        return portfolios.stream()
                .allMatch(portfolio -> bermudans(portfolio).findAny().isPresent());
    }

    private static Stream<Bermudan> bermudans(Portfolio portfolio) {
        return portfolio.products().stream().filter(Bermudan.class::isInstance).map(Bermudan.class::cast);
    }

    /** Values those with a Bermudan and those without on paths of their own, and returns them in the given order. */
    static <T, R> List<R> apart(List<T> all, Function<T, Portfolio> portfolio, Function<List<T>, List<R>> value) {
        List<R> results = new ArrayList<>(Collections.nCopies(all.size(), null));
        for (boolean exercisable : new boolean[] {false, true}) {
            List<Integer> places = IntStream.range(0, all.size())
                    .filter(i ->
                            bermudans(portfolio.apply(all.get(i))).findAny().isPresent() == exercisable)
                    .boxed()
                    .toList();
            if (!places.isEmpty()) {
                List<R> values = value.apply(places.stream().map(all::get).toList());
                IntStream.range(0, places.size()).forEach(i -> results.set(places.get(i), values.get(i)));
            }
        }
        return results;
    }
}

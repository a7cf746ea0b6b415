package fmm.input;

import fmm.calibration.Calibrator;
import fmm.engine.NamedEngine;
import fmm.engine.PricingRefusal;
import fmm.numerics.Figures;
import fmm.product.Option;
import fmm.quote.MarketFormulaEngine;
import fmm.quote.MarketQuotes;
import fmm.quote.TradeQuotes;
import fmm.scenario.Environment;
import fmm.scenario.Located;
import fmm.scenario.Variant;
import fmm.trade.Trade;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What was assumed of the quotes that trades rest on, and what is wrong with them. Trades that share a finding are named together. */
final class QuoteNotes {
    /** A rough cube can have hundreds. */
    private static final int MOST_ARBITRAGES = 20;

    private QuoteNotes() {}

    static List<String> of(PricedParts parts, List<Located<NamedEngine>> engines, List<Variant> variants) {
        Map<MarketQuotes, Predicate<Trade>> users = new LinkedHashMap<>();
        List<String> notes = new ArrayList<>();
        Stream.concat(
                        Stream.of(parts.environment()),
                        variants.stream()
                                .filter(variant -> variant.is(Variant.Kind.CHALLENGER))
                                .map(Variant::environment))
                .filter(Environment::fitsEachTrade)
                .forEach(environment -> {
                    Calibrator calibrator = Objects.requireNonNull(environment.calibrator());
                    users.put(
                            calibrator.quotesUnder(
                                    environment.modelOf(parts.trades().get(0)).dynamics()),
                            trade -> true);
                    notes.add("Each option has its own fit to the quotes in "
                            + calibrator.quotes().set().files() + ", at its own strike.");
                });
        for (Located<NamedEngine> engine : engines) {
            if (engine.value().engine() instanceof MarketFormulaEngine formula && formula.quotes() != null) {
                users.merge(formula.quotes(), engine.value()::takes, Predicate::or);
            }
        }
        Map<String, Set<String>> byFinding = new LinkedHashMap<>();
        for (Trade trade : parts.trades()) {
            users.forEach((quotes, takes) -> findings(takes.test(trade), trade, quotes, parts.environment())
                    .forEach(finding -> byFinding
                            .computeIfAbsent(finding, key -> new LinkedHashSet<>())
                            .add(trade.name())));
        }
        List<String> arbitrages = new ArrayList<>();
        byFinding.forEach((finding, names) -> (finding.startsWith(TradeQuotes.ARBITRAGE) ? arbitrages : notes)
                .add(finding + ": " + Figures.some(List.copyOf(names)) + "."));
        arbitrages.stream().limit(MOST_ARBITRAGES).forEach(notes::add);
        if (arbitrages.size() > MOST_ARBITRAGES) {
            notes.add("Trades rest on quotes that admit arbitrage in "
                    + Figures.count(arbitrages.size() - (long) MOST_ARBITRAGES, "more place") + ".");
        }
        return notes;
    }

    private static Set<String> findings(boolean used, Trade trade, MarketQuotes quotes, Environment environment) {
        try {
            return used && trade.product() instanceof Option option
                    ? new TradeQuotes(
                                    quotes,
                                    environment.modelOf(trade).market(),
                                    environment.bookingOf(trade).orElse(null))
                            .findings(option)
                    : Set.of();
        } catch (PricingRefusal refusedWithItsTrade) {
            return Set.of();
        }
    }
}

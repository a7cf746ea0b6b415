package fmm.check.value;

import fmm.check.Check;
import fmm.check.Evidence;
import fmm.check.Judgement;
import fmm.check.Subject;
import fmm.engine.external.ExternalEngine;
import fmm.numerics.Figures;
import fmm.trade.Trade;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every trade of the book has an outside price, and every outside price a trade. Each external engine gets this check unasked. */
public record Completeness(String productName, String engineName, boolean holds, String finding) implements Check {
    private static final String TYPE = "completeness";

    /**
     * One that fails for each trade that either side lacks, or a single one that passes.
     *
     * @param excused the names of trades that the engine is not for, or that were refused already
     */
    public static List<Check> of(String name, ExternalEngine engine, List<Trade> trades, Predicate<String> excused) {
        Set<String> book = trades.stream().map(Trade::name).collect(Collectors.toCollection(LinkedHashSet::new));
        List<Check> gaps = Stream.<Check>concat(
                        book.stream()
                                .filter(trade -> !engine.trades().contains(trade))
                                .map(trade -> new Completeness(
                                        trade, name, false, "its price is missing from " + engine.file())),
                        engine.trades().stream()
                                .filter(trade -> !book.contains(trade) && !excused.test(trade))
                                .map(trade -> new Completeness(
                                        trade,
                                        name,
                                        false,
                                        engine.file() + " prices it, but it is missing from the products")))
                .toList();
        return gaps.isEmpty()
                ? List.of(new Completeness(
                        "all trades",
                        name,
                        true,
                        engine.file() + " has a price for each of " + Figures.count(book.size(), "product")
                                + (engine.trades().size() == book.size() ? ", and no other" : "")))
                : gaps;
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public Judgement judge(Evidence evidence) {
        return Judgement.of(holds, finding, List.of());
    }

    @Override
    public List<Subject> looksAt() {
        return List.of();
    }
}

package fmm.report.table;

import fmm.check.QuoteFigures;
import fmm.check.Subject;
import fmm.check.Valuation;
import fmm.check.Verdict;
import fmm.check.value.CalibrationCheck;
import fmm.numerics.Figures;
import fmm.quote.Convention;
import fmm.run.CheckResult;
import fmm.run.ScenarioResult;
import fmm.scenario.Environment;
import fmm.scenario.Variant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** How a scenario's prices stand against the outside world: quotes, and other pricers. */
final class MarketTables {
    private static final int DIFFERENCES_RANKED = 10;

    private record Difference(Valuation outside, Valuation benchmark, Verdict verdict) {
        double amount() {
            return outside.price().value() - benchmark.price().value();
        }

        double ofNotional() {
            return amount() / outside.subject().trade().notional();
        }
    }

    private MarketTables() {}

    static Table calibration(ScenarioResult result) {
        return Table.judged(
                        result.checks().stream()
                                .filter(check -> check.judgement().quote() != null)
                                .toList(),
                        CheckResult::verdict,
                        check -> {
                            QuoteFigures quote =
                                    Objects.requireNonNull(check.judgement().quote());
                            Convention convention = ((CalibrationCheck) check.check()).convention();
                            return List.of(
                                    quote.instrument() == null
                                            ? ""
                                            : check.check().productName(),
                                    Objects.requireNonNullElse(
                                            quote.instrument(), check.check().productName()),
                                    Optional.ofNullable(check.variant())
                                            .map(Variant.Label::name)
                                            .orElse(""),
                                    convention.show(quote.market()),
                                    convention.show(quote.model()),
                                    signed(Math.rint(1e6 * (quote.model() / quote.market() - 1)) / 1e4) + "%",
                                    check.check().engineName(),
                                    quote.origin().split(" ", 2)[0]);
                        },
                        "product",
                        "instrument",
                        "under",
                        "market",
                        "model",
                        "gap",
                        "repriced by",
                        "quote")
                .compact();
    }

    /** Between outside prices and the engines that they were checked against, largest share of the notional first. */
    static Table differences(ScenarioResult result) {
        Map<List<Subject>, Verdict> compared = new LinkedHashMap<>();
        for (CheckResult check : result.checks()) {
            List<Subject> sides = check.check().looksAt().stream()
                    .sorted(Comparator.comparing(side -> side.engine().engine().followsModel()))
                    .toList();
            if (sides.size() == 2 && !sides.get(0).engine().engine().followsModel()) {
                compared.merge(sides, check.verdict(), Verdict::worse);
            }
        }
        Map<Subject, Valuation> valuations = compared.isEmpty()
                ? Map.of()
                : result.valuations().stream().collect(Collectors.toMap(Valuation::subject, each -> each));
        return Table.judged(
                        compared.entrySet().stream()
                                .map(pair -> new Difference(
                                        Objects.requireNonNull(
                                                valuations.get(pair.getKey().get(0))),
                                        Objects.requireNonNull(
                                                valuations.get(pair.getKey().get(1))),
                                        pair.getValue()))
                                .sorted(Comparator.comparingDouble(difference -> -Math.abs(difference.ofNotional())))
                                .limit(DIFFERENCES_RANKED)
                                .toList(),
                        Difference::verdict,
                        difference -> row(difference, result.scenario().environment()),
                        "product",
                        "outside price",
                        "benchmark",
                        "difference",
                        "of notional",
                        "of price",
                        "in volatility")
                .compact();
    }

    private static List<String> row(Difference difference, Environment environment) {
        Valuation.Implied outside = difference.outside().implied();
        Valuation.Implied benchmark = difference.benchmark().implied();
        double size = Math.abs(difference.benchmark().price().value());
        boolean normal = environment.dynamics().isGaussian();
        return List.of(
                difference.outside().subject().trade().name(),
                named(difference.outside()),
                named(difference.benchmark()),
                signed(difference.amount()),
                signed(1e4 * difference.ofNotional()) + "bp",
                size > Math.abs(difference.amount()) ? signed(100 * difference.amount() / size) + "%" : "",
                outside == null || benchmark == null
                        ? ""
                        : signed((normal ? 1e4 : 100) * (outside.volatility() - benchmark.volatility()))
                                + (normal ? "bp" : " points"));
    }

    private static String named(Valuation valuation) {
        return Figures.precise(valuation.price().value()) + " ("
                + valuation.subject().engine().name() + ")";
    }

    private static String signed(double value) {
        return (value > 0 ? "+" : "") + Figures.rough(value);
    }
}

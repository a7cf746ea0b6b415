package fmm.report.table;

import fmm.engine.NamedEngine;
import fmm.input.document.Field;
import fmm.market.Schedule;
import fmm.market.Tenor;
import fmm.model.Correlation;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.model.Volatility;
import fmm.numerics.Figures;
import fmm.run.ScenarioResult;
import fmm.scenario.Located;
import fmm.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A scenario's inputs as they were understood, with the defaults filled in. */
public final class SetUpTables {
    private static final int LARGEST_LISTED_MATRIX = 12;

    private SetUpTables() {}

    public static Table rates(Model model) {
        Dynamics dynamics = model.dynamics();
        Tenor tenor = model.tenor();
        return Table.of(
                        IntStream.rangeClosed(1, tenor.periods()).boxed().toList(),
                        k -> List.of(
                                "R" + k,
                                date(tenor, k - 1),
                                date(tenor, k),
                                tenor.schedule() == null ? "" : Figures.digits(tenor.accrual(k), 6),
                                tenor.schedule() == null
                                        ? ""
                                        : Figures.precise(model.market().discount(k)),
                                rate(model.market().forward(k)),
                                volatility(model.volatility(), k),
                                dynamics.kind() == Dynamics.Kind.SHIFTED_LOGNORMAL ? rate(dynamics.shift(k)) : "",
                                dynamics.kind() == Dynamics.Kind.CEV ? Figures.precise(dynamics.beta(k)) : ""),
                        "rate",
                        "from",
                        "to",
                        "accrual",
                        "discount",
                        "forward",
                        "volatility",
                        "shift",
                        "beta")
                .compact();
    }

    private static String date(Tenor tenor, int date) {
        Schedule schedule = tenor.schedule();
        return "T" + date + " = "
                + (schedule == null
                        ? Figures.digits(tenor.time(date), 6)
                        : schedule.dates().get(date));
    }

    private static String volatility(Volatility volatility, int rate) {
        if (volatility instanceof Volatility.Constant constant) {
            return rate(constant.values().get(rate - 1));
        }
        if (volatility instanceof Volatility.ByPeriod byPeriod) {
            return byPeriod.rows().get(rate - 1).stream().map(SetUpTables::rate).collect(Collectors.joining(", "));
        }
        Volatility.Abcd abcd = (Volatility.Abcd) volatility;
        return Stream.of(abcd.a(), abcd.b(), abcd.c(), abcd.d())
                .map(Figures::precise)
                .collect(Collectors.joining(", ", "abcd ", ""));
    }

    public static Table settings(Scenario scenario) {
        Model model = scenario.model();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("dynamics", Field.spelling(model.dynamics().kind())));
        rows.add(List.of("decay", model.decayPower() == 1 ? "linear" : "power " + Figures.precise(model.decayPower())));
        rows.add(List.of("correlation", correlation(model.correlation())));
        rows.add(List.of(
                "false-alarm rate",
                Figures.percent(scenario.falseAlarm()) + "; its checks come to at most "
                        + Figures.percent(scenario.falseAlarmBound())));
        return new Table(List.of("setting", "value"), rows);
    }

    public static Table products(Scenario scenario) {
        return Table.of(
                scenario.trades(),
                trade -> List.of(trade.name(), Terms.of(trade.product()), Figures.precise(trade.notional())),
                "product",
                "terms",
                "notional");
    }

    public static Table engines(ScenarioResult result) {
        return Table.of(
                result.scenario().engines().stream().map(Located::value).toList(),
                named -> List.of(named.name(), named.engine().describe(), work(result, named)),
                "engine",
                "settings",
                "work done");
    }

    private static String work(ScenarioResult result, NamedEngine engine) {
        List<String> kinds = result.valuations().stream()
                .filter(valuation -> valuation.subject().engine().equals(engine))
                .map(valuation -> valuation.price().work())
                .distinct()
                .toList();
        return kinds.size() <= 2 ? String.join("; ", kinds) : kinds.get(0) + ", for the first product";
    }

    public static Table stresses(Scenario scenario) {
        return Table.of(
                scenario.stresses(), stress -> List.of(stress.name(), stress.description()), "stress", "changes");
    }

    private static String correlation(Correlation correlation) {
        int size = correlation.rows().size();
        double first = correlation.between(1, Math.min(2, size));
        if (correlation.equals(Correlation.constant(size, first))) {
            return Figures.precise(first) + " between all rates";
        }
        List<List<Double>> listed = size <= LARGEST_LISTED_MATRIX
                ? correlation.rows()
                : correlation.rows().subList(0, 1);
        return (listed.size() == size ? "" : "first row ")
                + listed.stream()
                        .map(row -> row.stream()
                                .map(value -> Figures.digits(value, 4))
                                .collect(Collectors.joining(", ", "[", "]")))
                        .collect(Collectors.joining(" "));
    }

    static String rate(double value) {
        return Figures.precise(100 * value) + "%";
    }
}

package fmm.report.html;

import fmm.check.ConvergenceTable;
import fmm.check.Valuation;
import fmm.engine.Sketch;
import fmm.market.DatedMarket;
import fmm.market.Market;
import fmm.model.Dynamics;
import fmm.product.Option;
import fmm.product.Product;
import fmm.product.Side;
import fmm.product.Swaption;
import fmm.run.RunResult;
import fmm.run.ScenarioResult;
import fmm.scenario.Environment;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;

/** The page's charts. */
public final class Charts {
    private static final int MOST_SMILES = 4;
    private static final int MOST_SERIES = 4;

    private static final int MOST_POINTS = 60;

    private Charts() {}

    public static Chart convergence(String title, ConvergenceTable table) {
        ConvergenceTable.Row first = table.rows().get(0);
        List<Chart.Series> series = List.of(
                differences("root mean square", Chart.Look.LINE, table, ConvergenceTable.Row::rms),
                differences("maximum", Chart.Look.LINE, table, ConvergenceTable.Row::max),
                differences("at the price", Chart.Look.LINE, table, ConvergenceTable.Row::atPrice),
                // Just under the first line's start, so that it does not hide a line of the same slope.
                differences(
                        "slope 2",
                        Chart.Look.GUIDE,
                        table,
                        row -> first.rms() / 2 * FastMath.pow((double) first.level() / row.level(), 2)));
        return new Chart(
                "convergence",
                title,
                "Differences between grids, with " + table.held() + ". Second order runs parallel to the guide.",
                Scale.counts(
                        table.levels(),
                        table.rows().stream().map(ConvergenceTable.Row::level).toList()),
                Scale.decades("difference", Chart.ys(series)),
                series);
    }

    /** A zero has no place on a log axis and is left out. */
    private static Chart.Series differences(
            String name, Chart.Look look, ConvergenceTable table, ToDoubleFunction<ConvergenceTable.Row> column) {
        return new Chart.Series(
                name,
                look,
                table.rows().stream()
                        .map(row -> new Chart.Point(row.level(), column.applyAsDouble(row)))
                        .filter(point -> point.y() > 0)
                        .toList());
    }

    /** One for each of the first few contracts that were priced at several strikes. */
    public static List<Chart> smiles(ScenarioResult result) {
        Map<Product, List<Valuation>> contracts = new LinkedHashMap<>();
        for (Valuation valuation : result.valuations()) {
            if (valuation.subject().trade().contract() == null
                    && valuation.implied() != null
                    && Double.isFinite(valuation.implied().error())) {
                contracts
                        .computeIfAbsent(option(valuation).with(Side.PAYER, 0), contract -> new ArrayList<>())
                        .add(valuation);
            }
        }
        return contracts.values().stream()
                .filter(valuations -> valuations.stream()
                                .map(each -> option(each).strike())
                                .distinct()
                                .count()
                        > 1)
                .limit(MOST_SMILES)
                .map(valuations ->
                        smile(valuations, result.scenario().environment().dynamics()))
                .toList();
    }

    private static Option option(Valuation valuation) {
        return (Option) valuation.subject().trade().product();
    }

    private static Chart smile(List<Valuation> valuations, Dynamics.Kind dynamics) {
        Map<String, List<Chart.Point>> engines = new LinkedHashMap<>();
        for (Valuation valuation : valuations) {
            Valuation.Implied implied = Objects.requireNonNull(valuation.implied());
            double volatility = 100 * implied.volatility();
            double error = 100 * implied.error();
            engines.computeIfAbsent(valuation.subject().engine().name(), name -> new ArrayList<>())
                    .add(new Chart.Point(
                            100 * option(valuation).strike(), volatility, volatility - error, volatility + error));
        }
        List<Chart.Series> series = series(engines, Chart.Look.LINE);
        Option terms = option(valuations.get(0));
        String formula = switch (dynamics) {
            case NORMAL, HULL_WHITE -> "Bachelier's";
            case SHIFTED_LOGNORMAL -> "shifted Black's";
            default -> "Black's";
        };
        return new Chart(
                "smile",
                "Smile of the %s from T%s to T%s"
                        .formatted(
                                terms instanceof Swaption ? "swaptions" : "caps and floors",
                                terms.start(),
                                terms.end()),
                "The volatility at which " + formula + " formula gives each price, with the engine's error as a bar.",
                Scale.linear("strike, %", Chart.xs(series)),
                Scale.linear("implied volatility, %", Chart.ys(series)),
                series);
    }

    private static List<Chart.Series> series(Map<String, List<Chart.Point>> points, Chart.Look look) {
        return points.entrySet().stream()
                .limit(MOST_SERIES)
                .map(entry -> new Chart.Series(
                        entry.getKey(),
                        look,
                        entry.getValue().stream()
                                .sorted(Comparator.comparingDouble(Chart.Point::x))
                                .toList()))
                .toList();
    }

    public static Chart boundary(ScenarioResult.Sketched sketched, Market market) {
        Option terms = (Option) sketched.trade().product();
        List<Sketch.Threshold> thresholds = sketched.sketch().boundary();
        Function<IntToDoubleFunction, List<Chart.Point>> byDate = rate -> thresholds.stream()
                .map(at -> new Chart.Point(market.tenor().time(at.date()), 100 * rate.applyAsDouble(at.date())))
                .toList();
        List<Chart.Series> series = List.of(
                new Chart.Series(
                        "boundary",
                        Chart.Look.LINE,
                        thresholds.stream()
                                .map(at -> new Chart.Point(
                                        market.tenor().time(at.date()),
                                        100 * at.swapRate(),
                                        100 * at.low(),
                                        100 * at.high()))
                                .toList()),
                new Chart.Series(
                        "today's forward", Chart.Look.LINE, byDate.apply(date -> market.swapRate(date, terms.end()))),
                new Chart.Series("strike", Chart.Look.GUIDE, byDate.apply(date -> terms.strike())));
        return new Chart(
                "boundary",
                "Exercise boundary of " + sketched.trade().name(),
                "The holder exercises when the swap rate is %s the boundary. Bars show how it moves with the curve's slope.%s"
                        .formatted(
                                terms.side() == Side.PAYER ? "above" : "below", SurfacePlot.caveat(sketched.sketch())),
                Scale.linear("exercise date, years", Chart.xs(series)),
                Scale.linear("swap rate, %", Chart.ys(series)),
                series);
    }

    /** A shared tenor's forwards, or the zero rates of booked trades' curves. */
    public static Chart curve(Environment environment) {
        List<Chart.Series> series = new ArrayList<>();
        if (environment instanceof Environment.SharedTenor shared) {
            Market market = shared.model().market();
            series.add(thinned(
                    "forward",
                    IntStream.rangeClosed(1, market.tenor().periods())
                            .mapToObj(k -> new Chart.Point(market.tenor().time(k), 100 * market.forward(k)))));
        } else {
            DatedMarket market = ((Environment.OwnTenors) environment).market();
            Stream.of(market.curve(), market.discountCurve())
                    .distinct()
                    .forEach(curve -> series.add(thinned(
                            series.isEmpty() ? market.index().name() : "discounting",
                            curve.nodes().stream()
                                    .map(node -> new Chart.Point(
                                            market.today().time(node),
                                            -100
                                                    * FastMath.log(curve.discount(node))
                                                    / market.today().time(node))))));
        }
        boolean forwards = environment instanceof Environment.SharedTenor;
        return new Chart(
                "curve",
                "The curve",
                forwards ? "Each period's forward rate, at its end." : "Continuously compounded zero rates, Act/365F.",
                Scale.linear("years", DoubleStream.concat(DoubleStream.of(0), Chart.xs(series))),
                Scale.linear("rate, %", Chart.ys(series)),
                series);
    }

    private static Chart.Series thinned(String name, Stream<Chart.Point> points) {
        List<Chart.Point> all = points.toList();
        int every = 1 + all.size() / MOST_POINTS;
        return new Chart.Series(
                name,
                Chart.Look.LINE,
                IntStream.range(0, all.size())
                        .filter(i -> i % every == 0 || i == all.size() - 1)
                        .mapToObj(all::get)
                        .toList());
    }

    public static Chart timings(RunResult run) {
        Map<String, List<Chart.Point>> methods = new TreeMap<>();
        for (ScenarioResult result : run.scenarios()) {
            for (ScenarioResult.Timing timing : result.timings()) {
                double each = Math.max(
                        1e-6, timing.seconds() / result.scenario().trades().size());
                methods.computeIfAbsent(timing.engine().engine().method(), method -> new ArrayList<>())
                        .add(new Chart.Point(result.scenario().ratesPriced(), each));
            }
        }
        List<Chart.Series> series = series(methods, Chart.Look.SCATTER);
        int most = (int) Chart.xs(series).max().orElse(1);
        return new Chart(
                "timings",
                "Time against the number of rates",
                "A point for each engine of each scenario in this run. Their settings differ, so this is a guide to cost and no benchmark.",
                Scale.counts(
                        "rates",
                        IntStream.iterate(1, rates -> rates < 2 * Math.max(2, most), rates -> 2 * rates)
                                .boxed()
                                .toList()),
                Scale.decades("seconds a price", Chart.ys(series)),
                series);
    }
}

package fmm.report.table;

import fmm.calibration.Calibrator;
import fmm.input.document.Field;
import fmm.market.DatedMarket;
import fmm.market.Schedule;
import fmm.market.Tenor;
import fmm.model.Correlation;
import fmm.model.Dynamics;
import fmm.model.Model;
import fmm.model.ModelTemplate;
import fmm.model.Volatility;
import fmm.numerics.Figures;
import fmm.scenario.Environment;
import fmm.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.FastMath;

/** A scenario's market and model as they were understood, with the defaults filled in. */
public final class ModelTables {
    private static final int LARGEST_LISTED_MATRIX = 12;

    private static final Pattern PERCENTAGE = Pattern.compile("(\\d[\\d.e-]*)%");

    private ModelTables() {}

    /** A shared tenor's rates, or the curve of booked trades. */
    public static Table market(Environment environment) {
        return environment instanceof Environment.SharedTenor shared
                ? rates(shared.model(), shared.fitsEachTrade(), fitsShifts(shared))
                : curve(((Environment.OwnTenors) environment).market());
    }

    private static Table curve(DatedMarket market) {
        boolean oneCurve = market.discountCurve().equals(market.curve());
        return Table.of(
                        market.curve().nodes(),
                        node -> List.of(
                                node.toString(),
                                Figures.precise(market.projection(node)),
                                Figures.digits(
                                                -100
                                                        * FastMath.log(market.projection(node))
                                                        / market.today().time(node),
                                                5)
                                        + "%",
                                oneCurve || node.isAfter(market.discountCurve().end())
                                        ? ""
                                        : Figures.precise(market.discount(node))),
                        "node",
                        "discount",
                        "zero rate",
                        "on the discount curve")
                .compact();
    }

    /** @param unfitted whether each trade is yet to get its own volatility */
    private static Table rates(Model model, boolean unfitted, boolean fitsShift) {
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
                                dynamics.isHullWhite() || unfitted
                                        ? ""
                                        : onPage(volatility(model.volatility(), k), dynamics.kind()),
                                dynamics.kind() == Dynamics.Kind.SHIFTED_LOGNORMAL && !fitsShift
                                        ? rate(dynamics.shift(k))
                                        : "",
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
            return byPeriod.rows().get(rate - 1).stream().map(ModelTables::rate).collect(Collectors.joining(", "));
        }
        Volatility.Abcd abcd = (Volatility.Abcd) volatility;
        return Stream.of(abcd.a(), abcd.b(), abcd.c(), abcd.d())
                .map(Figures::precise)
                .collect(Collectors.joining(", ", "abcd ", ""));
    }

    public static Table settings(Scenario scenario) {
        List<List<String>> rows = parameters(scenario.environment());
        rows.replaceAll(
                row -> List.of(row.get(0), onPage(row, scenario.environment().dynamics())));
        rows.add(List.of(
                "false-alarm rate",
                Figures.percent(scenario.falseAlarm()) + "; its checks come to at most "
                        + Figures.percent(scenario.falseAlarmBound())));
        return new Table(List.of("setting", "value"), rows);
    }

    private static String onPage(List<String> setting, Dynamics.Kind dynamics) {
        if (setting.get(1).contains("[")) {
            return "by pair of rates, as the picture shows";
        }
        return setting.get(0).endsWith("volatility") ? onPage(setting.get(1), dynamics) : setting.get(1);
    }

    /** A normal volatility is in basis points there, as its quotes are. Fingerprints rest on the words in percent. */
    private static String onPage(String volatilities, Dynamics.Kind dynamics) {
        return dynamics.isGaussian()
                ? PERCENTAGE
                        .matcher(volatilities)
                        .replaceAll(found -> Figures.precise(100 * Double.parseDouble(found.group(1))) + "bp")
                : volatilities;
    }

    /** On one line. */
    public static String describe(Environment environment) {
        return parameters(environment).stream()
                .map(row -> String.join(" ", row))
                .collect(Collectors.joining("; "));
    }

    static String describeOnPage(Environment environment) {
        return parameters(environment).stream()
                .map(row -> row.get(0) + " "
                        + (row.get(0).endsWith("volatility") ? onPage(row, environment.dynamics()) : row.get(1)))
                .collect(Collectors.joining("; "));
    }

    private static boolean fitsShifts(Environment environment) {
        Calibrator calibrator = environment.calibrator();
        return calibrator != null && calibrator.fitsEachTrade() && calibrator.fitsShift();
    }

    /** Without what stands in for a parameter that is fitted to each trade. */
    private static List<List<String>> parameters(Environment environment) {
        List<List<String>> rows = new ArrayList<>(
                environment instanceof Environment.SharedTenor shared
                        ? parameters(shared.model())
                        : parameters(((Environment.OwnTenors) environment).template()));
        Calibrator calibrator = environment.calibrator();
        if (calibrator != null) {
            rows.removeIf(row -> (calibrator.fitsEachTrade() && row.get(0).endsWith("volatility"))
                    || (fitsShifts(environment) && row.get(0).equals("shift")));
            rows.add(List.of(
                    "calibration",
                    Field.spelling(calibrator.method()) + (calibrator.fitsShift() ? " with the shift" : "") + ", to "
                            + calibrator.quotes().set().files()));
        }
        return rows;
    }

    private static List<List<String>> parameters(Model model) {
        Dynamics dynamics = model.dynamics();
        return dynamics.isHullWhite()
                ? hullWhite(dynamics.meanReversion(), model.volatility())
                : List.of(
                        List.of("dynamics", Field.spelling(dynamics.kind())),
                        decay(model.decayPower()),
                        List.of("correlation", correlation(model.correlation())));
    }

    /** Each by its name and its value. */
    public static List<List<String>> parameters(ModelTemplate model) {
        List<List<String>> rows = new ArrayList<>();
        if (model.kind() == Dynamics.Kind.HULL_WHITE) {
            rows.addAll(hullWhite(model.parameter(), model.volatility()));
        } else {
            rows.add(List.of("dynamics", Field.spelling(model.kind())));
            if (model.kind() == Dynamics.Kind.SHIFTED_LOGNORMAL || model.kind() == Dynamics.Kind.CEV) {
                rows.add(List.of(
                        model.kind() == Dynamics.Kind.CEV ? "beta" : "shift", Figures.precise(model.parameter())));
            }
            rows.add(List.of("volatility", volatility(model.volatility(), 1)));
            rows.add(decay(model.decayPower()));
            Double beta = model.correlation().beta();
            String floor = Figures.precise(model.correlation().floor());
            rows.add(List.of(
                    "correlation",
                    beta == null
                            ? floor + " between all rates"
                            : "exponential " + Figures.precise(beta) + ", floor " + floor));
        }
        if (model.volatilityScale() != 1 || model.matched() != null) {
            rows.add(List.of(
                    model.matched() == null ? "volatility times" : "matched volatility times",
                    Figures.precise(model.volatilityScale())));
        }
        return rows;
    }

    private static List<List<String>> hullWhite(double meanReversion, Volatility volatility) {
        return List.of(
                List.of("dynamics", "hull-white"),
                List.of("mean reversion", rate(meanReversion)),
                List.of("short rate's volatility", volatility(volatility, 1)));
    }

    private static List<String> decay(double power) {
        return List.of("decay", power == 1 ? "linear" : "power " + Figures.precise(power));
    }

    private static String correlation(Correlation correlation) {
        int size = correlation.rates();
        double first = correlation.between(1, Math.min(2, size));
        if (correlation.isSameAs(Correlation.constant(size, first))) {
            return Figures.precise(first) + " between all rates";
        }
        List<double[]> listed =
                List.of(correlation.matrix(1, size)).subList(0, size <= LARGEST_LISTED_MATRIX ? size : 1);
        return (listed.size() == size ? "" : "first row ")
                + listed.stream()
                        .map(row -> Arrays.stream(row)
                                .mapToObj(value -> Figures.digits(value, 4))
                                .collect(Collectors.joining(", ", "[", "]")))
                        .collect(Collectors.joining(" "));
    }

    static String rate(double value) {
        return Figures.precise(100 * value) + "%";
    }
}

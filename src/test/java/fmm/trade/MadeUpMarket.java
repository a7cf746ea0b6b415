package fmm.trade;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Command;
import fmm.Fixtures;
import fmm.Inputs;
import fmm.check.Subject;
import fmm.engine.Price;
import fmm.market.RateIndex;
import fmm.run.Runner;
import fmm.run.ScenarioResult;
import fmm.run.SensitivityResult;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Files of a seeded market for booked trades: a humped curve, a discount curve below it, and five years of fixings. */
public final class MadeUpMarket {
    static final List<Integer> NODE_MONTHS = List.of(1, 3, 6, 12, 24, 36, 60, 84, 120, 180, 240, 420);

    final RateIndex index;
    final LocalDate today;
    final NavigableMap<LocalDate, Double> zeroRates = new TreeMap<>();
    final NavigableMap<LocalDate, Double> discountZeroRates = new TreeMap<>();
    final NavigableMap<LocalDate, Double> fixings = new TreeMap<>();
    final Path folder;

    /** @param basis of the discount curve's zero rates at the long end; zero for none */
    MadeUpMarket(Path folder, RateIndex index, LocalDate today, boolean fixedToday, double basis, long seed) {
        this.folder = folder;
        this.index = index;
        this.today = today;
        Random random = new Random(seed);
        double level = 0.025 + 0.02 * random.nextDouble();
        for (int months : NODE_MONTHS) {
            double zero = level + 0.004 * Math.sin(months / 50.0 + seed) * (1 - Math.exp(-months / 12.0));
            zeroRates.put(today.plusMonths(months), zero);
            discountZeroRates.put(today.plusMonths(months), zero + basis * (1 - Math.exp(-months / 30.0)));
        }
        index.businessDays()
                .businessDays(today.minusYears(5), fixedToday ? today.plusDays(1) : today)
                .forEach(day -> fixings.put(day, level + 0.003 * random.nextDouble()));
        writeCurve("curve.csv", zeroRates);
        writeCurve("discount.csv", discountZeroRates);
        Command.write(folder, "fixings.csv", rows("Date,Rate", fixings));
        Command.write(folder, "market.yaml", """
                as-of: %s
                index: %s
                curve: {file: curve.csv, holds: zero-rates}
                fixings: {file: fixings.csv}
                %s
                """.formatted(
                        today, index, basis == 0 ? "" : "discount-curve: {file: discount.csv, holds: zero-rates}"));
    }

    /** SOFR on a Monday, with one curve. */
    public static MadeUpMarket usual(Path folder) {
        return new MadeUpMarket(folder, RateIndex.SOFR, LocalDate.of(2025, 6, 16), false, 0, 1);
    }

    void writeCurve(String name, Map<LocalDate, Double> rates) {
        Command.write(folder, name, rows("Date,Zero rate", rates));
    }

    private static String rows(String header, Map<LocalDate, Double> values) {
        return values.entrySet().stream()
                .map(row -> row.getKey() + "," + row.getValue())
                .collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    public double time(LocalDate date) {
        return ChronoUnit.DAYS.between(today, date) / 365.0;
    }

    /** @param rest the lines that follow the market */
    public Path scenario(String rest) {
        return Command.write(folder, "s.yaml", "format: 1\nname: booked\nmarket: market.yaml\n" + rest);
    }

    public Command validate(String rest, Object... options) {
        return Command.run(Stream.concat(
                        Stream.of("validate", scenario(rest), "--verbose", "--out", folder.resolve("report")),
                        Stream.of(options))
                .toArray());
    }

    /** With its checks, if it has any. No trade may be refused. */
    public ScenarioResult run(String rest) {
        ScenarioResult result = new Runner(Fixtures.EXECUTION).run(Inputs.read(scenario(rest)));
        assertThat(result.scenario().origins().refusals()).isEmpty();
        return result;
    }

    public static Price price(ScenarioResult result, String trade, String engine) {
        return result.valuations().stream()
                .filter(each -> is(each.subject(), trade, engine))
                .findFirst()
                .orElseThrow()
                .price();
    }

    /** Empty if it was not reported. */
    public static Optional<Price> sensitivity(ScenarioResult result, String trade, String engine, String label) {
        return result.sensitivities().stream()
                .filter(each -> is(each.subject(), trade, engine)
                        && each.sensitivity().label().equals(label))
                .map(SensitivityResult::value)
                .findFirst();
    }

    private static boolean is(Subject subject, String trade, String engine) {
        return subject.trade().name().equals(trade) && subject.engine().name().equals(engine);
    }
}

package fmm.trade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fmm.market.RateIndex;
import fmm.run.ScenarioResult;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Quotes that a known model made, and that the same model is fitted to, give its prices back for trades that are not the quoted ones. */
class RoundTripTest {
    private static final int TRADES = 100;
    private static final double RELATIVE = 0.003;
    private static final double OF_NOTIONAL = 1e-5;
    private static final String ENGINES = """
            engines:
              exact: {method: closed-form, types: [swaption, cap, floor]}
              pde: {method: pde, types: bermudan, tolerance: 3e-4}
            """;

    @TempDir
    private Path folder;

    private static String any(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Its periods, day count, lags, notionals and start are all drawn. */
    private static String trade(int number, Random random, MadeUpMarket market) {
        int years = 1 + random.nextInt(8);
        String frequency = any(random, "3M", "6M", "1Y");
        int periods = years * (frequency.equals("3M") ? 4 : frequency.equals("6M") ? 2 : 1);
        String common = "strike: atm %s %sbp, payment-lag: %s"
                .formatted(any(random, "+", "-"), random.nextInt(120), random.nextInt(3));
        if (number % 5 < 2) {
            return "type: %s, start: %s, length: %sY, frequency: %s, %s%s"
                    .formatted(
                            any(random, "cap", "floor"),
                            market.today.plusDays(random.nextInt(1500) - 300L),
                            years + 1,
                            any(random, "1M", "3M", "6M", "1Y", "term"),
                            common,
                            any(random, "", "", ", lookback: 5", ", lockout: 2", ", spread: 20bp"));
        }
        boolean amortises = random.nextInt(4) == 0;
        int step = random.nextBoolean() ? 1 : -1;
        common += ", side: %s, frequency: %s, fixed-day-count: %s"
                        .formatted(
                                any(random, "payer", "receiver"),
                                frequency,
                                any(random, "Act/360", "Act/365F", "30/360 ISDA"))
                + (amortises
                        ? ", notionals: "
                                + IntStream.range(0, periods)
                                        .mapToObj(k -> String.valueOf(1 + step * 0.8 * k / periods))
                                        .toList()
                        : "");
        LocalDate start = market.today.plusDays(60L + random.nextInt(1200));
        if (number % 10 == 4) {
            return "type: bermudan, start: %s, length: %sY, exercise: {from: %1$s, to: %s}, notice: %s, %s"
                    .formatted(
                            start,
                            years,
                            start.plusMonths(12L * years - 12L * years / periods),
                            any(random, "2", "10", "22"),
                            common);
        }
        int wait = Integer.parseInt(any(random, "0", "0", "0", "3", "12", "24"));
        return "type: swaption, expiry: %s, start: %s, length: %sY, %s%s"
                .formatted(
                        start.minusDays(7),
                        start.plusMonths(wait),
                        years,
                        common,
                        amortises
                                ? ""
                                : any(
                                        random,
                                        "",
                                        "",
                                        ", fixed-frequency: 1Y",
                                        ", fixed-frequency: term",
                                        ", spread: 30bp"));
    }

    private static String book(long seed, MadeUpMarket market, IntPredicate chosen) {
        Random random = new Random(seed);
        List<String> all = IntStream.range(0, TRADES)
                .mapToObj(n -> "  t" + n + ": {" + trade(n, random, market) + "}\n")
                .toList();
        return IntStream.range(0, TRADES)
                .filter(chosen)
                .mapToObj(all::get)
                .collect(Collectors.joining("", "products:\n", ""));
    }

    private static Map<String, Double> prices(ScenarioResult result) {
        return result.valuations().stream()
                .collect(Collectors.toMap(
                        each -> each.subject().trade().name(),
                        each -> each.price().value() / each.subject().trade().notional()));
    }

    @ParameterizedTest
    @CsvSource({"SOFR, 2025-06-16, 0, 3%, 0.9%, 1", "SONIA, 2024-02-29, -0.003, 6%, 1.1%, 2"})
    void hullWhiteComesBackFromEveryLayout(
            RateIndex index, LocalDate today, double basis, String reversion, String volatility, long seed) {
        MadeUpMarket market = new MadeUpMarket(folder, index, today, false, basis, seed);
        String dynamics = "dynamics: hull-white, mean-reversion: " + reversion + ", volatility: ";
        Map<String, Double> known = prices(
                market.run("model: {" + dynamics + volatility + "}\n" + ENGINES + book(seed, market, n -> true)));
        ModelQuotes quotes = new ModelQuotes(market, dynamics + volatility);
        SoftAssertions softly = new SoftAssertions();
        BiConsumer<String, IntPredicate> fit = (layout, chosen) -> {
            String book = book(seed, market, chosen);
            Map<String, Double> fitted = prices(market.run(
                    "model: {" + dynamics + "{calibrate: each-trade, quotes: " + layout + "}}\n" + ENGINES + book));
            assertThat(fitted)
                    .hasSize((int) IntStream.range(0, TRADES).filter(chosen).count());
            double worst = 0;
            for (Map.Entry<String, Double> price : fitted.entrySet()) {
                double expected = Objects.requireNonNull(known.get(price.getKey()));
                double allowed = Math.max(OF_NOTIONAL, RELATIVE * expected);
                worst = Math.max(worst, Math.abs(price.getValue() - expected) / allowed);
                softly.assertThat(price.getValue())
                        .as(
                                "%s from %s",
                                book.lines()
                                        .filter(line -> line.startsWith("  " + price.getKey() + ":"))
                                        .toList(),
                                layout)
                        .isCloseTo(expected, within(allowed));
            }
            System.out.printf(
                    Locale.ROOT, "%s, %s: the worst trade takes %.2f of its allowance%n", index, layout, worst);
        };
        fit.accept(quotes.swaptionsByOffset(), n -> true);
        fit.accept(quotes.swaptionsByStrike(), n -> n % 5 >= 2 && n % 10 != 4);
        fit.accept(quotes.swaptionsInShiftedBlack(), n -> n % 5 >= 2 && n % 10 != 4);
        fit.accept(quotes.caps(), n -> n % 5 < 2);
        fit.accept(quotes.caplets(), n -> n % 5 < 2);
        softly.assertAll();
    }
}

package fmm.trade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import fmm.Command;
import fmm.Inputs;
import fmm.check.Verdict;
import fmm.market.RateIndex;
import fmm.quote.Cubes;
import fmm.run.CheckResult;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Outside prices are made by booking a trade wrongly in a scenario of its own, which shares nothing with how a search
 * changes a contract. {@code -Dfmm.sweep=N} plants each mistake N times, on other markets.
 */
class ExplanationsTest {
    private static final int ROUNDS = Integer.getInteger("fmm.sweep", 1);
    private static final String DYNAMICS = "dynamics: hull-white, mean-reversion: 3%";
    private static final String ENGINES = """
            engines:
              market: {method: market-formula, types: [swap, swaption, cap, floor]}
              pde: {method: pde, types: [bermudan]}
            """;

    @TempDir
    private Path folder;

    private MadeUpMarket market;
    private Random random = new Random(0);

    private void newMarket(int seed) {
        random = new Random(seed);
        random.nextLong();
        market = new MadeUpMarket(folder, RateIndex.SOFR, LocalDate.of(2025, 6, 16), false, 0, seed);
    }

    /** Terms by key, which later ones overrule. */
    private static String with(String terms, String changes) {
        Map<String, String> keys = new LinkedHashMap<>();
        Stream.of((terms + ", " + changes).split(", ", -1))
                .forEach(term -> keys.put(term.substring(0, term.indexOf(':')), term));
        return String.join(", ", keys.values());
    }

    private String trade(String type) {
        int years = 3 + random.nextInt(4);
        String common = "type: %s, length: %sY, notional: %se7, strike: %sbp, "
                .formatted(type, years, 1 + random.nextInt(9), 250 + random.nextInt(200));
        String side = "side: " + (random.nextBoolean() ? "payer" : "receiver");
        String position = "position: " + (random.nextBoolean() ? "long" : "short");
        return common
                + switch (type) {
                    case "swap" -> side + ", start: " + market.today.minusDays(20 + random.nextInt(300));
                    case "swaption" -> side + ", " + position + ", expiry: " + (6 + random.nextInt(40)) + "M";
                    case "bermudan" -> side + ", " + position + ", start: 1Y, exercise: [1Y,2Y,3Y]";
                    default -> position + ", start: 3M";
                };
    }

    private String products(List<String> trades) {
        return IntStream.range(0, trades.size())
                .mapToObj(i -> "  t" + i + ": {" + trades.get(i) + "}\n")
                .collect(Collectors.joining("", "products:\n", ""));
    }

    private List<Double> prices(List<String> trades) {
        return prices(Cubes.model(folder, DYNAMICS), trades);
    }

    private List<Double> prices(String model, List<String> trades) {
        return market.run(model + products(trades) + ENGINES).valuations().stream()
                .map(each -> each.price().value())
                .toList();
    }

    /** Of the trades that fail. */
    private List<CheckResult> review(List<String> trades, List<Double> outside, String allowance) {
        Command.write(
                folder,
                "outside.csv",
                IntStream.range(0, trades.size())
                        .mapToObj(i -> String.format(Locale.ROOT, "t%d,%.4f%n", i, outside.get(i)))
                        .collect(Collectors.joining("", "Product,Price\n", "")));
        String checks = Stream.of("market", "pde")
                .filter(engine -> trades.stream().anyMatch(trade -> trade.contains("bermudan") == engine.equals("pde")))
                .map(engine -> "  - {type: close-to, engine: outside, reference: " + engine + ", " + allowance + "}\n")
                .collect(Collectors.joining());
        return market
                .run(Cubes.model(folder, DYNAMICS) + products(trades) + ENGINES
                        + "  outside: {method: external, file: outside.csv}\nchecks:\n" + checks)
                .notPassed()
                .stream()
                .filter(check -> check.verdict() == Verdict.FAIL)
                .toList();
    }

    private void requireNamedFirst(
            String cause, String type, UnaryOperator<String> right, Function<List<String>, List<Double>> wrong) {
        for (int round = 0; round < ROUNDS; round++) {
            newMarket(31 * round + cause.length());
            List<String> trades = Stream.generate(() -> right.apply(trade(type)))
                    .limit(type.equals("bermudan") ? 2 : 6)
                    .toList();
            List<CheckResult> failed =
                    review(trades, wrong.apply(trades), type.equals("bermudan") ? "relative: 0.05%" : "absolute: 1");
            assertThat(failed)
                    .isNotEmpty()
                    .allSatisfy(check -> assertThat(check.explanation().leads())
                            .as(trades + ": " + check + check.explanation().words())
                            .isNotEmpty()
                            .first()
                            .extracting(lead -> lead.cause().label())
                            .isEqualTo(cause));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            payment-lag | swap     | payment-lag: 2                       | payment-lag: 0
            payment-lag | swaption | payment-lag: 0                       | payment-lag: 2
            day-count   | swap     | fixed-day-count: 30/360              | fixed-day-count: Act/360
            day-count   | swaption | fixed-day-count: Act/360             | fixed-day-count: Act/365F
            day-count   | bermudan | fixed-day-count: Act/360             | fixed-day-count: 30/360
            lookback    | swap     | lookback: 5                          | lookback: 0
            lookback    | swap     | lookback: 2, observation-shift: true | observation-shift: false
            lookback    | cap      | lookback: 5                          | lookback: 0
            lockout     | swap     | lockout: 5                           | lockout: 0
            looking     | floor    | looking: backward                    | looking: forward
            notice      | bermudan | notice: 22                           | notice: 0
            spread      | swap     | spread: 26bp                         | spread: 0
            side        | swaption | side: payer                          | side: receiver
            sign        | swap     | side: payer                          | side: receiver
            sign        | bermudan | position: short                      | position: long
            scale       | cap      | notional: 2e7                        | notional: 2e4
            scale       | swaption | notional: 2e7                        | notional: 2e9
            """)
    void aTradeThatWasBookedWronglyGetsThatCauseFirst(String cause, String type, String right, String wrong) {
        requireNamedFirst(
                cause,
                type,
                trade -> with(trade, right),
                trades ->
                        prices(trades.stream().map(trade -> with(trade, wrong)).toList()));
    }

    @Test
    void todaysPayments() {
        requireNamedFirst("payments-today", "swap", trade -> with(trade, "start: 2024-06-12"), trades -> {
            String usual = Inputs.text(folder.resolve("market.yaml"));
            Command.write(folder, "market.yaml", usual + "payments-today: exclude\n");
            List<Double> prices = prices(trades);
            Command.write(folder, "market.yaml", usual);
            return prices;
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            at-the-money-quote | swaption | (?m)^(\\w+,\\w+),[^,]+,[^,]+,([^,]+),.* | $1,$2,$2,$2,$2,$2
            at-the-money-quote | bermudan | (?m)^(\\w+,\\w+),[^,]+,[^,]+,([^,]+),.* | $1,$2,$2,$2,$2,$2
            neighbouring-quote | swaption | (?m)^24M,(.*\\n)(?=(?s:.*)^60M,)        | ''
            """)
    void aWrongQuote(String cause, String type, String pattern, String replacement) {
        boolean slips = replacement.isEmpty();
        requireNamedFirst(cause, type, trade -> slips ? with(trade, "expiry: 2Y") : trade, trades -> {
            String model = Cubes.model(folder, DYNAMICS);
            int header = Cubes.CUBE.indexOf('\n') + 1;
            String rows = Cubes.CUBE.substring(header).replaceAll(pattern, replacement);
            Command.write(
                    folder,
                    "cube.csv",
                    Cubes.CUBE.substring(0, header)
                            + (slips ? rows.replace("60M,", "24M,").replace("180M,", "60M,") : rows));
            return prices(model, trades);
        });
    }

    @Test
    void aBermudanAsItsBestEuropean() {
        requireNamedFirst(
                "best-european",
                "bermudan",
                UnaryOperator.identity(),
                trades -> trades.stream()
                        .map(trade -> Collections.max(
                                prices(Stream.of("1Y", "2Y", "3Y")
                                        .map(date -> with(trade, "exercise: [" + date + "]"))
                                        .toList()),
                                Comparator.comparingDouble(Math::abs)))
                        .toList());
    }

    @Test
    void accruedInterestLeftOut() {
        LocalDate start = LocalDate.of(2025, 2, 12);
        requireNamedFirst(
                "accrued-interest",
                "swap",
                trade -> with(trade, "start: " + start + ", side: payer, strike: 2%, notional: 1e7"),
                trades -> {
                    double growth = 1;
                    for (Map.Entry<LocalDate, Double> fixing :
                            market.fixings.tailMap(start).entrySet()) {
                        LocalDate next = market.index.businessDays().next(fixing.getKey());
                        growth *= 1 + fixing.getValue() * ChronoUnit.DAYS.between(fixing.getKey(), next) / 360;
                    }
                    double accrued = 1e7 * (growth - 1 - 0.02 * ChronoUnit.DAYS.between(start, market.today) / 360);
                    return prices(trades).stream().map(price -> price - accrued).toList();
                });
    }

    /** Errors of 1% to 30% of the price, against an allowance that is wide enough for chance to matter. */
    @Test
    void anArbitraryErrorSeldomGetsACause() {
        List<CheckResult> failed = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            newMarket(round);
            List<String> trades = IntStream.range(0, 300)
                    .mapToObj(i -> trade(
                            i % 60 == 0
                                    ? "bermudan"
                                    : List.of("swap", "swaption", "swaption", "cap", "floor")
                                            .get(i % 5)))
                    .toList();
            failed.addAll(review(
                    trades,
                    prices(trades).stream()
                            .map(price -> price
                                    * (1 + (random.nextBoolean() ? 0.01 : -0.01) * Math.pow(30, random.nextDouble())))
                            .toList(),
                    "relative: 0.5%"));
        }
        assertThat(failed).hasSizeGreaterThan(290 * ROUNDS);
        assertThat(failed.stream()
                        .filter(check -> !check.explanation().leads().isEmpty())
                        .count())
                .as("of " + failed.size())
                .isLessThan(failed.size() / 20);
    }

    @Test
    void whereNothingFitsTheEquivalentMovesAreInTheResults() throws IOException {
        newMarket(1);
        List<String> trades = List.of("type: swaption, expiry: 2Y, length: 5Y, strike: 3.5%, notional: 1e7");
        String model = Cubes.model(folder, DYNAMICS);
        Command.write(
                folder,
                "cube.csv",
                Pattern.compile("(?<=,)\\d+\\.\\d+")
                        .matcher(Cubes.CUBE)
                        .replaceAll(found -> String.valueOf(Double.parseDouble(found.group()) + 7)));
        List<Double> outside = prices(model, trades);
        review(trades, outside, "relative: 0.5%");

        Command run = Command.run("validate", folder.resolve("s.yaml"), "--out", folder.resolve("report"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("No common mistake fits.", "+7bp in volatility");
        JsonNode check = Command.results(folder).at("/scenarios/0/checks/0");
        assertThat(check.get("explanations")).isEmpty();
        assertThat(check.at("/equivalent/volatility").asDouble()).isCloseTo(7e-4, within(1e-5));
    }
}

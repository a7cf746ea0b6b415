package fmm.engine.external;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.Command;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.finmath.functions.AnalyticFormulas;
import net.finmath.marketdata.model.curves.CurveInterpolation;
import net.finmath.marketdata.model.curves.DiscountCurveInterpolation;
import net.finmath.marketdata.model.curves.ForwardCurveInterpolation;
import net.finmath.marketdata.products.SwapAnnuity;
import net.finmath.montecarlo.interestrate.products.SwaptionSingleCurveAnalyticApproximation;
import net.finmath.time.TimeDiscretizationFromArray;
import net.finmath.time.businessdaycalendar.BusinessdayCalendar;
import net.finmath.time.businessdaycalendar.BusinessdayCalendarExcludingLONHolidays;
import net.finmath.time.daycount.DayCountConvention_ACT_365;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A book of fifty SONIA trades, whose dates, curve and prices all come from finmath-lib. */
class OutsidePricesTest {
    private static final LocalDate AS_OF = LocalDate.of(2025, 5, 2);
    private static final int YEARS = 6;
    private static final double VOLATILITY = 0.2;
    private static final double CORRELATION = 0.8;
    private static final String SCENARIO = """
            format: 1
            name: book
            market:
              as-of: 2025-05-02
              index: SONIA
              tenor: {every: 1Y, until: 6Y}
              curve: {file: curve.csv, holds: discount-factors}
            model: {volatility: 20%, correlation: 0.8}
            products: trades.csv
            engines:
              finmath: {method: external, file: prices.csv}
              pde: {method: pde}
            checks:
              - {type: close-to, engine: finmath, reference: pde, relative: 0.5%}
            """;

    private final List<LocalDate> dates = new ArrayList<>();
    private final double[] times = new double[YEARS + 1];
    private final Map<String, Double> prices = new LinkedHashMap<>();
    private DiscountCurveInterpolation curve;

    @TempDir
    private Path folder;

    @BeforeEach
    void writeTheMarketAndTheBook() {
        for (int k = 0; k <= YEARS; k++) {
            dates.add(new BusinessdayCalendarExcludingLONHolidays()
                    .getAdjustedDate(AS_OF.plusYears(k), BusinessdayCalendar.DateRollConvention.MODIFIED_FOLLOWING));
            times[k] = new DayCountConvention_ACT_365().getDaycountFraction(AS_OF, dates.get(k));
        }
        curve = DiscountCurveInterpolation.createDiscountCurveFromDiscountFactors(
                "SONIA",
                new double[] {0, 1, 3, 10},
                new double[] {1, 0.96, 0.89, 0.66},
                new boolean[4],
                CurveInterpolation.InterpolationMethod.LINEAR,
                CurveInterpolation.ExtrapolationMethod.CONSTANT,
                CurveInterpolation.InterpolationEntity.LOG_OF_VALUE);
        Command.write(
                folder,
                "curve.csv",
                "Date,DF\n%s,0.96\n%s,0.89\n%s,0.66\n"
                        .formatted(AS_OF.plusDays(365), AS_OF.plusDays(3 * 365), AS_OF.plusDays(10 * 365)));
        Random random = new Random(1);
        StringBuilder trades =
                new StringBuilder("product,type,side,expiry,start,end,maturity,strike,looking,notional\n");
        for (int n = 0; n < 50; n++) {
            trades.append(trade("T" + n, n % 5, random)).append('\n');
        }
        Command.write(folder, "trades.csv", trades.toString());
    }

    private String trade(String name, int kind, Random random) {
        int start = 1 + random.nextInt(YEARS - 1);
        int end = start + 1 + random.nextInt(YEARS - start);
        double strike = swapRate(start, end) * (0.85 + 0.3 * random.nextDouble());
        double notional = 1e6 * (1 + random.nextInt(99));
        boolean payer = random.nextBoolean();
        String side = payer ? "payer" : "receiver";
        double swap = annuity(start, end) * (swapRate(start, end) - strike);
        double call = kind == 2 ? cap(start, end, strike) : swaption(start, end, strike);
        double option = payer ? call : call - swap;
        prices.put(name, notional * (kind == 0 ? discount(end) : kind == 1 ? (payer ? swap : -swap) : option));
        String form = switch (kind) {
            case 0 -> "bond,,,,,%3$s,,";
            case 1 -> "swap,%s,,%s,%s,,%s,";
            case 2 -> (payer ? "cap" : "floor") + ",,,%2$s,%3$s,,%4$s,forward";
            default -> "swaption,%s,%s,,%s,,%s,";
        };
        return name + "," + form.formatted(side, dates.get(start), dates.get(end), strike) + "," + notional;
    }

    private double discount(int date) {
        return curve.getDiscountFactor(times[date]);
    }

    private TimeDiscretizationFromArray tenor(int start, int end) {
        return new TimeDiscretizationFromArray(Arrays.copyOfRange(times, start, end + 1));
    }

    private double annuity(int start, int end) {
        return SwapAnnuity.getSwapAnnuity(tenor(start, end), curve);
    }

    private double swapRate(int start, int end) {
        return (discount(start) - discount(end)) / annuity(start, end);
    }

    private double cap(int start, int end, double strike) {
        return IntStream.range(start, end)
                .mapToDouble(k -> AnalyticFormulas.blackModelCapletValue(
                        swapRate(k, k + 1), VOLATILITY, times[k], strike, times[k + 1] - times[k], discount(k + 1)))
                .sum();
    }

    /** Black's formula at the variance that finmath-lib's weights give the swap rate. */
    private double swaption(int start, int end, double strike) {
        double[] weights = SwaptionSingleCurveAnalyticApproximation.getLogSwaprateDerivative(
                        tenor(0, YEARS),
                        ForwardCurveInterpolation.createForwardCurveFromForwards(
                                "SONIA",
                                Arrays.copyOf(times, YEARS),
                                IntStream.range(0, YEARS)
                                        .mapToDouble(k -> swapRate(k, k + 1))
                                        .toArray(),
                                1),
                        tenor(start, end).getAsDoubleArray())
                .get("values");
        double sum = Arrays.stream(weights).sum();
        double squares = Arrays.stream(weights).map(weight -> weight * weight).sum();
        double volatility = VOLATILITY * Math.sqrt(CORRELATION * sum * sum + (1 - CORRELATION) * squares);
        return AnalyticFormulas.blackModelSwaptionValue(
                swapRate(start, end), volatility, times[start], strike, annuity(start, end));
    }

    /** The checks that did not pass. */
    private List<String> flagged(String scenario) throws IOException {
        Command.write(
                folder,
                "prices.csv",
                prices.entrySet().stream()
                        .map(price -> price.getKey() + "," + price.getValue())
                        .collect(Collectors.joining("\n", "product,price\n", "\n")));
        Command run = Command.validate(folder, "s.yaml", scenario);
        assertThat(run.status()).as(run.err()).isLessThan(2);
        List<String> flagged = new ArrayList<>();
        Command.results(folder).at("/scenarios/0/checks").forEach(check -> {
            if (!check.get("verdict").asText().equals("pass")) {
                flagged.add(Stream.of("product", "type", "verdict")
                        .map(key -> check.get(key).asText())
                        .collect(Collectors.joining(" ")));
            }
        });
        assertThat(run.status()).isEqualTo(flagged.isEmpty() ? 0 : 1);
        return flagged;
    }

    @Test
    void allFiftyPass() throws IOException {
        assertThat(flagged(SCENARIO)).isEmpty();
        assertThat(Command.results(folder).at("/scenarios/0/checks")).hasSize(51);
    }

    @Test
    void exactlyTheMovedAndTheMissingPriceAreFlagged() throws IOException {
        prices.put("T13", 1.02 * prices.get("T13"));
        prices.remove("T27");
        assertThat(flagged(SCENARIO)).containsExactly("T13 close-to fail", "T27 completeness fail");
    }

    @Test
    void aPriceWithoutATradeFails() throws IOException {
        prices.put("T99", 1.0);
        assertThat(flagged(SCENARIO)).containsExactly("T99 completeness fail");
    }

    @Test
    void aMissingPriceFailsEvenIfNoCheckNamesItsTrade() throws IOException {
        prices.remove("T27");
        assertThat(flagged(SCENARIO.replace("type: close-to,", "type: close-to, product: T0,")))
                .containsExactly("T27 completeness fail");
    }

    @ParameterizedTest
    @ValueSource(strings = {"of-notional: 1bp", "of: implied-volatility, absolute: 0.1%", "absolute: 5000"})
    void toleranceMayBeInNotionalVolatilityOrPrice(String tolerance) throws IOException {
        prices.put("T13", prices.get("T13") + 20_000);
        assertThat(flagged(SCENARIO.replace("relative: 0.5%", tolerance))).containsExactly("T13 close-to fail");
    }
}

package fmm.trade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.opengamma.strata.basics.ImmutableReferenceData;
import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.currency.Currency;
import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.date.BusinessDayConvention;
import com.opengamma.strata.basics.date.DayCount;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.date.DaysAdjustment;
import com.opengamma.strata.basics.date.HolidayCalendarId;
import com.opengamma.strata.basics.date.HolidayCalendarIds;
import com.opengamma.strata.basics.date.HolidayCalendars;
import com.opengamma.strata.basics.date.ImmutableHolidayCalendar;
import com.opengamma.strata.basics.index.OvernightIndex;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.PeriodicSchedule;
import com.opengamma.strata.basics.schedule.RollConventions;
import com.opengamma.strata.basics.schedule.StubConvention;
import com.opengamma.strata.basics.value.ValueAdjustment;
import com.opengamma.strata.basics.value.ValueSchedule;
import com.opengamma.strata.basics.value.ValueStep;
import com.opengamma.strata.collect.array.DoubleArray;
import com.opengamma.strata.collect.timeseries.LocalDateDoubleTimeSeries;
import com.opengamma.strata.market.curve.Curve;
import com.opengamma.strata.market.curve.Curves;
import com.opengamma.strata.market.curve.InterpolatedNodalCurve;
import com.opengamma.strata.market.curve.interpolator.CurveExtrapolators;
import com.opengamma.strata.market.curve.interpolator.CurveInterpolators;
import com.opengamma.strata.pricer.rate.ImmutableRatesProvider;
import com.opengamma.strata.pricer.rate.RatesProvider;
import com.opengamma.strata.pricer.swap.DiscountingSwapProductPricer;
import com.opengamma.strata.product.common.PayReceive;
import com.opengamma.strata.product.swap.FixedRateCalculation;
import com.opengamma.strata.product.swap.NotionalSchedule;
import com.opengamma.strata.product.swap.OvernightRateCalculation;
import com.opengamma.strata.product.swap.PaymentSchedule;
import com.opengamma.strata.product.swap.RateCalculation;
import com.opengamma.strata.product.swap.RateCalculationSwapLeg;
import com.opengamma.strata.product.swap.ResolvedSwap;
import com.opengamma.strata.product.swap.ResolvedSwapLeg;
import com.opengamma.strata.product.swap.Swap;
import fmm.engine.Price;
import fmm.market.RateIndex;
import fmm.report.table.Terms;
import fmm.run.ScenarioResult;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.temporal.TemporalAdjusters;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Seeded random swaps against strata-pricer: prices, cash flows and deltas to the curve's nodes. Strata has no lookback,
 * weighs the days of its cut-off wrongly over a weekend, and reads no fixing before its publication day, even on a weekend.
 * It also moves a period's bound to the next fixing day. {@link CompoundingTest} has those.
 */
class StrataSwapsTest {
    private static final int SWAPS = Integer.getInteger("fmm.sweep", 60);
    private static final double NOTIONAL = 1e8;
    private static final DiscountingSwapProductPricer PRICER = DiscountingSwapProductPricer.DEFAULT;

    /** Strata closes New York on the Friday before a Saturday Juneteenth, and the Federal Reserve does not. */
    private static final ReferenceData CALENDARS = ImmutableReferenceData.of(
                    HolidayCalendarIds.USNY,
                    ImmutableHolidayCalendar.of(
                            HolidayCalendarIds.USNY,
                            HolidayCalendars.of("USNY")
                                    .holidays(LocalDate.of(2010, 1, 1), LocalDate.of(2070, 1, 1))
                                    .filter(day -> !MonthDay.from(day).equals(MonthDay.of(6, 18)))
                                    .toList(),
                            DayOfWeek.SATURDAY,
                            DayOfWeek.SUNDAY))
            .combinedWith(ReferenceData.standard());

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "SOFR, USD-SOFR, USNY+GBLO, 2025-06-16, false, 0",
        "SOFR, USD-SOFR, USNY, 2024-04-01, false, -0.002",
        "ESTR, EUR-ESTR, EUTA+GBLO, 2024-12-27, false, 0.003",
        "SONIA, GBP-SONIA, GBLO+USNY, 2025-04-30, false, 0",
        "SARON, CHF-SARON, CHZU+EUTA, 2024-02-29, true, 0.001"
    })
    void theyAgree(
            RateIndex index,
            String standardName,
            String otherCalendar,
            LocalDate today,
            boolean fixedToday,
            double basis) {
        MadeUpMarket market = new MadeUpMarket(folder, index, today, fixedToday, basis, today.toEpochDay());
        OvernightIndex overnight = OvernightIndex.of(standardName);
        RatesProvider rates = ImmutableRatesProvider.builder(today)
                .discountCurve(overnight.getCurrency(), curve("discount", market, market.discountZeroRates))
                .overnightIndexCurve(
                        overnight,
                        curve("forward", market, market.zeroRates),
                        LocalDateDoubleTimeSeries.builder()
                                .putAll(market.fixings)
                                .build())
                .build();
        Random random = new Random(today.toEpochDay());
        Map<String, ResolvedSwap> swaps = new LinkedHashMap<>();
        StringBuilder products = new StringBuilder();
        for (int n = 0; n < SWAPS; n++) {
            RandomSwap swap = new RandomSwap(random, today, overnight, otherCalendar);
            swaps.put("s" + n, swap.resolved());
            products.append("  s").append(n).append(": ").append(swap.yaml()).append('\n');
        }

        ScenarioResult result = market.run(
                "model: {volatility: 20%, correlation: 1}\nengines: {exact: {method: closed-form}}\nsensitivities: delta\nproducts:\n"
                        + products);

        int priced = 0;
        for (Trade trade : result.scenario().trades()) {
            ResolvedSwap swap = swaps.get(trade.name());
            compareDates(trade.contract().fixed(), swap.getLegs().get(0));
            compareDates(trade.contract().floating(), swap.getLegs().get(1));
            if (trade.contract().floating().stream()
                    .flatMap(period -> Stream.of(period.start(), period.end()))
                    .anyMatch(index.businessDays()::isHoliday)) {
                continue;
            }
            priced++;
            assertThat(MadeUpMarket.price(result, trade.name(), "exact").value())
                    .as(Terms.of(trade))
                    .isCloseTo(
                            PRICER.presentValue(swap, overnight.getCurrency(), rates)
                                    .getAmount(),
                            within(1e-12 * NOTIONAL));
            compareDeltas(
                    result,
                    trade.name(),
                    market,
                    rates
                            .parameterSensitivity(
                                    PRICER.presentValueSensitivity(swap, rates).build())
                            .getSensitivities()
                            .stream()
                            .map(each -> each.getSensitivity())
                            .reduce(DoubleArray.filled(market.zeroRates.size()), DoubleArray::plus));
            compareFlows(
                    result.scenario()
                            .environment()
                            .bookingOf(trade)
                            .orElseThrow()
                            .cashFlows(trade),
                    swap,
                    rates);
        }
        assertThat(result.scenario().trades()).hasSize(SWAPS).anyMatch(Trade::decided);
        assertThat(priced).isGreaterThan(SWAPS * 3 / 4);
    }

    private static void compareDates(List<AccrualPeriod> ours, ResolvedSwapLeg theirs) {
        assertThat(ours.stream().map(period -> List.of(period.start(), period.end(), period.payment())))
                .isEqualTo(theirs.getPaymentPeriods().stream()
                        .map(period -> List.of(period.getStartDate(), period.getEndDate(), period.getPaymentDate()))
                        .toList());
    }

    private static void compareDeltas(ScenarioResult result, String trade, MadeUpMarket market, DoubleArray expected) {
        List<LocalDate> nodes = List.copyOf(market.zeroRates.keySet());
        for (int i = 0; i < nodes.size(); i++) {
            assertThat(MadeUpMarket.sensitivity(result, trade, "exact", "delta " + nodes.get(i))
                            .map(Price::value)
                            .orElse(0.0))
                    .as(trade + " " + nodes.get(i))
                    .isCloseTo(expected.get(i), within(1e-7 * NOTIONAL));
        }
        assertThat(MadeUpMarket.sensitivity(result, trade, "exact", "delta")
                        .orElseThrow()
                        .value())
                .as(trade)
                .isCloseTo(expected.sum(), within(1e-7 * NOTIONAL));
    }

    private static void compareFlows(List<CashFlow> flows, ResolvedSwap swap, RatesProvider rates) {
        var expected = PRICER.cashFlows(swap, rates).getCashFlows().stream().toList();
        Map<LocalDate, Double> left = new TreeMap<>();
        expected.forEach(flow ->
                left.merge(flow.getPaymentDate(), flow.getForecastValue().getAmount(), Double::sum));
        assertThat(flows)
                .hasSameSizeAs(expected)
                .allMatch(flow -> left.containsKey(flow.period().payment()));
        flows.forEach(flow -> left.merge(flow.period().payment(), -flow.amount(), Double::sum));
        assertThat(left.values()).allMatch(amount -> Math.abs(amount) < 1e-12 * NOTIONAL);
    }

    private static Curve curve(String name, MadeUpMarket market, Map<LocalDate, Double> zeroRates) {
        return InterpolatedNodalCurve.of(
                Curves.zeroRates(name, DayCounts.ACT_365F),
                DoubleArray.copyOf(zeroRates.keySet().stream().map(market::time).toList()),
                DoubleArray.copyOf(List.copyOf(zeroRates.values())),
                CurveInterpolators.PRODUCT_LINEAR,
                CurveExtrapolators.FLAT,
                CurveExtrapolators.FLAT);
    }

    /** The same terms in fmm's words and in Strata's. */
    private static final class RandomSwap {
        private final Random random;
        private final OvernightIndex index;
        private final LocalDate start;
        private final LocalDate end;
        private final boolean endOfMonth;
        private final boolean payer;
        private final int months;
        private final int fixedMonths;
        private final int lag;
        private final String stub;
        private final String adjustment;
        private final String calendar;
        private final String dayCount;
        private final double strike;
        private final double spread;
        private final boolean amortises;

        RandomSwap(Random random, LocalDate today, OvernightIndex index, String otherCalendar) {
            this.random = random;
            this.index = index;
            LocalDate day = random.nextInt(5) == 0
                    ? today.minusYears(random.nextInt(4)).minusDays(random.nextInt(5))
                    : today.plusDays(random.nextInt(2600) - 1400);
            endOfMonth = random.nextInt(4) == 0;
            start = endOfMonth ? day.with(TemporalAdjusters.lastDayOfMonth()) : day;
            LocalDate last = start.plusYears(1 + random.nextInt(any(2, 20))).plusMonths(any(0, 0, 1, 7));
            end = endOfMonth ? last.with(TemporalAdjusters.lastDayOfMonth()) : last.plusDays(any(0, 0, 12));
            payer = random.nextBoolean();
            months = any(1, 3, 6, 12);
            fixedMonths = any(months, 3, 6, 12);
            lag = any(0, 1, 2, 5);
            stub = any("short-initial", "long-initial", "short-final", "long-final");
            adjustment = any("ModifiedFollowing", "Following", "Preceding");
            calendar = any(index.getFixingCalendar().getName(), otherCalendar);
            dayCount = any("Act/360", "Act/365F", "30/360 ISDA", "30E/360", "Act/Act ISDA");
            strike = 0.01 + 0.04 * random.nextDouble();
            spread = any(0.0, 0.0026161, -0.001);
            amortises = months == fixedMonths && random.nextBoolean();
        }

        @SafeVarargs
        private <T> T any(T... options) {
            return options[random.nextInt(options.length)];
        }

        private PeriodicSchedule schedule(int every) {
            return PeriodicSchedule.builder()
                    .startDate(start)
                    .endDate(end)
                    .frequency(Frequency.ofMonths(every))
                    .businessDayAdjustment(BusinessDayAdjustment.of(
                            BusinessDayConvention.of(adjustment), HolidayCalendarId.of(calendar)))
                    .stubConvention(
                            StubConvention.valueOf(stub.toUpperCase(Locale.ROOT).replace('-', '_')))
                    .rollConvention(endOfMonth ? RollConventions.EOM : null)
                    .build();
        }

        private List<Double> notionals() {
            int periods = schedule(months).createSchedule(CALENDARS, true).size();
            return IntStream.range(0, periods)
                    .mapToObj(i -> NOTIONAL * (periods - i) / periods)
                    .toList();
        }

        String yaml() {
            return ("{type: swap, side: %s, start: %s, end: %s, strike: %s, frequency: %sM, fixed-frequency: %sM, fixed-day-count: %s, payment-lag: %s,"
                            + " stub: %s, end-of-month: %s, adjustment: %s, calendar: %s, spread: %s, %s}")
                    .formatted(
                            payer ? "payer" : "receiver",
                            start,
                            end,
                            strike,
                            months,
                            fixedMonths,
                            dayCount,
                            lag,
                            stub,
                            endOfMonth,
                            adjustment,
                            calendar,
                            spread,
                            amortises ? "notionals: " + notionals() : "notional: " + NOTIONAL);
        }

        ResolvedSwap resolved() {
            return Swap.of(
                            leg(payer, fixedMonths, FixedRateCalculation.of(strike, DayCount.of(dayCount))),
                            leg(
                                    !payer,
                                    months,
                                    OvernightRateCalculation.builder()
                                            .index(index)
                                            .spread(ValueSchedule.of(spread))
                                            .build()))
                    .resolve(CALENDARS);
        }

        private RateCalculationSwapLeg leg(boolean pays, int every, RateCalculation calculation) {
            List<Double> notionals = amortises ? notionals() : List.of(NOTIONAL);
            List<ValueStep> steps = IntStream.range(1, notionals.size())
                    .mapToObj(i -> ValueStep.of(i, ValueAdjustment.ofReplace(notionals.get(i))))
                    .toList();
            Currency currency = index.getCurrency();
            return RateCalculationSwapLeg.builder()
                    .payReceive(PayReceive.ofPay(pays))
                    .accrualSchedule(schedule(every))
                    .paymentSchedule(PaymentSchedule.builder()
                            .paymentFrequency(Frequency.ofMonths(every))
                            .paymentDateOffset(DaysAdjustment.ofBusinessDays(lag, HolidayCalendarId.of(calendar)))
                            .build())
                    .notionalSchedule(NotionalSchedule.of(currency, ValueSchedule.of(NOTIONAL, steps)))
                    .calculation(calculation)
                    .build();
        }
    }
}

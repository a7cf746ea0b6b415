package fmm.archive;

import fmm.baseline.Recorded;
import fmm.calibration.Fitting;
import fmm.market.RateIndex;
import fmm.market.Schedule;
import fmm.market.Tenor;
import fmm.numerics.Figures;
import fmm.product.Option;
import fmm.quote.Instrument;
import fmm.quote.MarketFormulaEngine;
import fmm.quote.MarketQuotes;
import fmm.quote.Strike;
import fmm.quote.TradeQuotes;
import fmm.run.RunResult;
import fmm.scenario.Environment;
import fmm.scenario.Located;
import fmm.scenario.Scenario;
import fmm.scenario.Variant;
import fmm.trade.AccrualPeriod;
import fmm.trade.Contract;
import fmm.trade.Trade;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Why a price in the report of an earlier release is not the one that its inputs give now. */
public final class Corrections {
    private static final int MOST_REMARKS = 5;

    /** What was wrong in release 0.3.0 and before, and the trades that it can bear on. The upgrade steps list the same. */
    @SuppressWarnings("ImmutableEnumChecker") // Its predicates hold no state.
    private enum Correction {
        SPOT("spot was a day late from an as-of date that is no business day", Case::isOnAHoliday),
        BOUND(
                "a period's start or end on a day without a fixing was moved to the next one",
                Case::hasBoundWithoutFixing),
        ROLL("a schedule took its day of the month from an end that a short month had clipped", Case::hasClippedEnd),
        JUNETEENTH("New York was closed on the Friday before a Saturday Juneteenth", Case::spansJuneteenthFriday),
        XML(
                "ORE's notional steps, notice, month ends, listed dates and US-GOV calendar were not read as ORE reads them",
                Case::isFromXml),
        CONVENTIONS(
                "Hull-White was fitted to the quoted volatility on the trade's own rate, and not to the quoted instrument ('fit-to: trade' does that)",
                Case::isCarried),
        STRIKE_CUBE(
                "a cube by strike was read at another distance from the money for a trade that is not the quoted swaption",
                Case::readsCubeByStrike),
        FAR_STRIKE(
                "the fit jumped to another strike more than four standard deviations below the money",
                Case::isFittedAtAnotherStrike),
        LOCKOUT(
                "the days of a caplet's lockout kept their variance",
                each -> each.observes(period -> period.locked() > 0)),
        DECAY(
                "the decay of a period that has begun started again from today",
                each -> each.environment().modelOf(each.trade()).decayPower() != 1
                        && each.observes(period -> period.past() > 0));

        private final String fault;
        private final Predicate<Case> bears;

        Correction(String fault, Predicate<Case> bears) {
            this.fault = fault;
            this.bears = bears;
        }
    }

    private record Case(Scenario scenario, Environment environment, Trade trade) {
        private Stream<AccrualPeriod> periods() {
            return Stream.ofNullable(trade.contract()).flatMap(contract -> contract.floating().stream());
        }

        private boolean isHoliday(LocalDate date) {
            Schedule market = environment.schedule();
            return market != null && market.calendar().isHoliday(date);
        }

        boolean isOnAHoliday() {
            Schedule market = environment.schedule();
            return market != null && isHoliday(market.asOf());
        }

        boolean hasBoundWithoutFixing() {
            return periods().anyMatch(period -> isHoliday(period.start()) || isHoliday(period.end()));
        }

        boolean hasClippedEnd() {
            Contract contract = trade.contract();
            return contract != null
                    && contract.end().plusDays(4).getMonth() != contract.end().getMonth()
                    && periods()
                            .anyMatch(period -> period.start().getDayOfMonth()
                                    > contract.end().lengthOfMonth())
                    && contract.conventions().stream()
                            .noneMatch(term -> term.stated() && term.key().matches("stub|length"));
        }

        boolean spansJuneteenthFriday() {
            Schedule market = environment.schedule();
            Contract contract = trade.contract();
            return market != null
                    && contract != null
                    && (market.index() == RateIndex.FEDFUNDS
                            || contract.conventions().stream()
                                    .anyMatch(term -> term.value().matches(".*(USNY|NYFD).*")))
                    && IntStream.rangeClosed(
                                    contract.start().getYear(),
                                    contract.lastPayment().getYear())
                            .anyMatch(year ->
                                    year > 2021 && LocalDate.of(year, 6, 18).getDayOfWeek() == DayOfWeek.FRIDAY);
        }

        boolean isFromXml() {
            return trade.contract() != null
                    && scenario.origins().of(trade).file().toString().matches("(?i).*\\.xml");
        }

        private Optional<Fitting> fitting() {
            return environment.fittingOf(trade).filter(fitting -> trade.isOpenOption());
        }

        private boolean isUnlikeTheQuoted(MarketQuotes quotes) {
            return trade.product() instanceof Option option
                    && environment
                            .bookingOf(trade)
                            .filter(booking -> !new TradeQuotes(quotes, booking.periods(), booking).isAsQuoted(option))
                            .isPresent();
        }

        boolean isCarried() {
            return fitting()
                    .filter(fitting -> fitting.booking() != null)
                    .map(fitting -> fitting.tradeQuotes().quotes())
                    .filter(quotes -> quotes.meanReversion() != null
                            && (trade.type().isCapOrFloor() || isUnlikeTheQuoted(quotes)))
                    .isPresent();
        }

        boolean readsCubeByStrike() {
            return Stream.concat(
                            fitting().map(fitting -> fitting.calibrator().quotes()).stream(),
                            scenario.engines().stream()
                                    .map(Located::value)
                                    .filter(named -> named.takes(trade))
                                    .flatMap(named -> named.engine() instanceof MarketFormulaEngine formula
                                            ? Stream.ofNullable(formula.quotes())
                                            : Stream.empty()))
                    .anyMatch(quotes -> quotes.set()
                                    .of(Instrument.SWAPTION)
                                    .anyMatch(quote -> quote.strike().kind() == Strike.Kind.ABSOLUTE)
                            && isUnlikeTheQuoted(quotes));
        }

        boolean isFittedAtAnotherStrike() {
            return fitting().stream()
                    .flatMap(fitting -> fitting.targets().stream())
                    .anyMatch(target -> target.product().strike() > trade.strike());
        }

        boolean observes(Predicate<Tenor.Observed> test) {
            Tenor tenor = environment.modelOf(trade).tenor();
            return IntStream.rangeClosed(1, tenor.periods())
                    .mapToObj(tenor::observed)
                    .anyMatch(test);
        }
    }

    private Corrections() {}

    /** A sentence for each correction that bears on a price that has moved, and for what is now said of its scenario's files. */
    public static List<String> behind(Recorded before, Recorded after, RunResult rerun) {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < rerun.scenarios().size(); i++) {
            Recorded.Outcome now = after.scenarios().get(i);
            Scenario scenario = rerun.scenarios().get(i).scenario();
            before.scenarios().stream()
                    .filter(old -> old.name().equals(now.name()) && old.source().equals(now.source()))
                    .findFirst()
                    .ifPresent(old -> lines.addAll(behind(old, now, scenario)));
        }
        return lines;
    }

    private static List<String> behind(Recorded.Outcome old, Recorded.Outcome now, Scenario scenario) {
        Set<String> moved = old.productsMovedIn(now);
        List<Environment> environments = Stream.concat(
                        Stream.of(scenario.environment()),
                        scenario.variants().stream().map(Variant::environment))
                .toList();
        List<String> lines = new ArrayList<>();
        for (Correction correction : Correction.values()) {
            List<String> names = scenario.trades().stream()
                    .filter(trade -> moved.contains(trade.name())
                            && environments.stream()
                                    .anyMatch(environment ->
                                            correction.bears.test(new Case(scenario, environment, trade))))
                    .map(Trade::name)
                    .toList();
            if (!names.isEmpty()) {
                lines.add("%s: up to release 0.3.0, %s. That can bear on %s."
                        .formatted(now.name(), correction.fault, Figures.some(names)));
            }
        }
        now.remarks().stream()
                .filter(remark -> !moved.isEmpty() && !old.remarks().contains(remark))
                .limit(MOST_REMARKS)
                .forEach(remark -> lines.add(now.name() + ": the report lacks this remark of the rerun: " + remark));
        return lines;
    }
}

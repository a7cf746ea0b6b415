package fmm.input.termsheet;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.schedule.SchedulePeriod;
import fmm.input.document.TradeRemarks;
import fmm.market.Calendars;
import fmm.market.DatedMarket;
import fmm.model.ModelTemplate;
import fmm.product.ProductType;
import fmm.scenario.Problem;
import fmm.trade.AccrualPeriod;
import fmm.trade.Booking;
import fmm.trade.BookingRefusal;
import fmm.trade.Contract;
import fmm.trade.Rights;
import fmm.trade.Trade;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Builds a term sheet's contract on a market. */
public final class TermSheetBooking {
    /** In days, between two forms of the same date. */
    private static final int MOST_ADJUSTMENT = 7;

    private final TermSheet sheet;
    private final ReferenceData calendars;
    private final List<AccrualPeriod> floating;
    private final List<AccrualPeriod> fixed;
    private final List<Problem> warnings;
    private boolean losesAPeriod;

    private TermSheetBooking(TermSheet sheet, DatedMarket market) {
        this.sheet = sheet;
        calendars = Calendars.on(market);
        if (sheet.rate().index() != market.index()) {
            throw sheet.rate()
                    .name()
                    .refuseText("but the market's is " + market.index(), "Price it in a scenario of its own index.");
        }
        for (Leg leg : Stream.of(sheet.floating(), sheet.fixed())
                .filter(Objects::nonNull)
                .toList()) {
            if (!leg.currency().text().equals(market.index().currency())) {
                throw leg.currency()
                        .refuseText(
                                "but " + market.index() + " is a rate on "
                                        + market.index().currency(),
                                "Value the trade apart.");
            }
        }
        sheet.clauses().requireNoneBears(market, calendars);
        warnings = new ArrayList<>(sheet.clauses().warnings(calendars));
        floating = sheet.floating().coupons(calendars);
        fixed = sheet.fixed() == null ? List.of() : sheet.fixed().coupons(calendars);
    }

    /** @throws BookingRefusal if the market lacks something that it needs, or its legs do not make one of our products */
    public static Trade trade(
            String name, TermSheet sheet, DatedMarket market, ModelTemplate template, TradeRemarks remarks) {
        TermSheetBooking legs = new TermSheetBooking(sheet, market);
        double notional = legs.floating.stream()
                .mapToDouble(AccrualPeriod::notional)
                .max()
                .orElseThrow();
        if (notional == 0) {
            throw new BookingRefusal("has no notional but zero", "Give the amounts.");
        }
        Contract contract = legs.contract(notional, market);
        legs.warnings.forEach(warning -> remarks.warn(warning, name));
        if (sheet.exercises().apply(legs.calendars).stream()
                .anyMatch(exercise -> exercise.entry() == TermSheet.Entry.FROM_THE_NEXT
                        && exercise.decision().equals(market.asOf()))) {
            remarks.note("A right that is decided today is priced, although ORE drops it", name);
        }
        return new Booking(contract, market, template)
                .trade(name, notional, sheet.side(), atTheMoney -> sheet.strike());
    }

    private Contract contract(double notional, DatedMarket market) {
        requireMatchingLegs();
        List<Rights.Right> rights = rights();
        HolidayCalendar calendar = market.today().calendar();
        // Only the order of the dates in between depends on it, so the longest will do for all.
        int notice = sheet.type() == ProductType.BERMUDAN
                ? rights.stream()
                        .mapToInt(right -> calendar.daysBetween(right.decision(), right.start()))
                        .max()
                        .orElseThrow()
                : 0;
        LocalDate first = rights.isEmpty() ? LocalDate.MIN : rights.get(0).start();
        UnaryOperator<List<AccrualPeriod>> asShares = leg -> leg.stream()
                .filter(period -> !period.start().isBefore(first))
                .map(period -> new AccrualPeriod(
                        period.start(), period.end(), period.payment(), period.accrual(), period.notional() / notional))
                .toList();
        return new Contract(
                sheet.type(),
                sheet.soldShort(),
                asShares.apply(floating),
                asShares.apply(fixed),
                sheet.rate().terms(),
                new Rights(rights, notice, calendar),
                Stream.concat(
                                TermSheetWords.of(sheet, floating, fixed, rights).stream(),
                                Stream.of(new Contract.Term(
                                                "exercise", "without a period that has just begun, as in ORE", false))
                                        .filter(term -> losesAPeriod))
                        .toList());
    }

    private void requireMatchingLegs() {
        if (fixed.isEmpty()) {
            return;
        }
        BiPredicate<LocalDate, LocalDate> apart =
                (one, other) -> Math.abs(ChronoUnit.DAYS.between(one, other)) > MOST_ADJUSTMENT;
        if (apart.test(floating.get(0).start(), fixed.get(0).start())
                || apart.test(
                        floating.get(floating.size() - 1).end(),
                        fixed.get(fixed.size() - 1).end())) {
            throw new BookingRefusal(
                    "has legs that do not start and end together", "Check their dates, or value it apart.");
        }
        // The quotes and the models know no option on a swap whose legs differ in size.
        if (sheet.type().isRightToSwap()
                && fixed.stream()
                        .anyMatch(coupon -> floating.stream()
                                .anyMatch(other -> other.start().equals(coupon.start())
                                        && other.notional() != coupon.notional()))) {
            throw new BookingRefusal("is an option on legs with different notionals", "Check them, or value it apart.");
        }
    }

    /** Of two rights to the same periods, the later is all that counts. */
    private List<Rights.Right> rights() {
        NavigableMap<LocalDate, LocalDate> decisions = new TreeMap<>();
        for (TermSheet.Exercise exercise : sheet.exercises().apply(calendars)) {
            startFor(exercise)
                    .ifPresent(start -> decisions.merge(
                            start, exercise.decision(), BinaryOperator.maxBy(Comparator.naturalOrder())));
        }
        if (sheet.type().isRightToSwap() && decisions.isEmpty()) {
            throw new BookingRefusal("has no period that starts after an exercise date", "Check its dates.");
        }
        return decisions.entrySet().stream()
                .map(right -> new Rights.Right(right.getValue(), right.getKey()))
                .toList();
    }

    private Optional<LocalDate> startFor(TermSheet.Exercise exercise) {
        LocalDate from = switch (exercise.entry()) {
            case ON_THE_DAY -> adjustedStart(exercise.from());
            case AHEAD -> exercise.from();
            case FROM_THE_NEXT -> exercise.decision();
        };
        Function<List<AccrualPeriod>, Optional<LocalDate>> next = leg -> leg.stream()
                .map(AccrualPeriod::start)
                .filter(start -> !start.isBefore(from))
                .findFirst();
        Optional<LocalDate> start = next.apply(fixed);
        if (exercise.decision().isAfter(from)) {
            throw exercise.stated()
                    .refuse("is decided on " + exercise.decision() + ", after it takes effect", "Check its dates.");
        }
        if (!start.equals(next.apply(floating))) {
            throw exercise.stated()
                    .refuse(
                            "leads on %s into periods that start on different days on the two legs".formatted(from),
                            "Check the dates. Exercise inside a period is not priced.");
        }
        boolean refused = switch (exercise.entry()) {
            case ON_THE_DAY -> from.isAfter(fixed.get(0).start()) && !start.equals(Optional.of(from));
            case AHEAD -> isEarlyInAPeriod(from);
            case FROM_THE_NEXT -> false;
        };
        Optional<LocalDate> begun = start.filter(exercise.from()::isAfter);
        losesAPeriod |= begun.isEmpty() && isEarlyInAPeriod(exercise.from());
        if (begun.filter(day -> day.plusDays(MOST_ADJUSTMENT).isBefore(exercise.from()))
                .isPresent()) {
            warnings.addAll(exercise.stated()
                    .refuse(
                            "is priced as in ORE, whose notice also enters a period that begins before the exercise date",
                            "Check that the contract does too. If not, book it with the keys 'exercise' and 'notice'.")
                    .problems());
        }
        if (refused) {
            throw exercise.stated()
                    .refuse(
                            "takes effect on " + exercise.from() + ", which starts no period",
                            "Check the dates. Exercise inside a period is not priced.");
        }
        return start;
    }

    /** FpML may name a period by its unadjusted start. */
    private LocalDate adjustedStart(LocalDate day) {
        return Objects.requireNonNull(sheet.fixed()).periods().on(calendars).stream()
                .filter(period -> period.getUnadjustedStartDate().equals(day))
                .map(SchedulePeriod::getStartDate)
                .findFirst()
                .orElse(day);
    }

    /** Such a day is more likely a start that adjustment has passed than notice of the next. */
    private boolean isEarlyInAPeriod(LocalDate day) {
        return fixed.stream()
                .anyMatch(period -> day.isAfter(period.start())
                        && ChronoUnit.DAYS.between(period.start(), day) < ChronoUnit.DAYS.between(day, period.end()));
    }
}

package fmm.input.trade;

import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.SchedulePeriod;
import fmm.input.document.Field;
import fmm.input.document.TradeRemarks;
import fmm.scenario.Problem;
import fmm.trade.RollRules;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;

/**
 * For a trade that states no stub. Blotters show adjusted dates, which would otherwise give it one.
 *
 * @param frequencies of its legs
 */
record RegularDates(Field trade, List<Frequency> frequencies, TradeRemarks remarks) {
    /** A stub no longer than this is more likely a slip than a term. */
    private static final int FEW_DAYS = 7;

    private static final double DAYS_IN_A_MONTH = 365.25 / 12;

    /** Rules that count from the start, if the end is a regular date that adjustment has moved or a short month has clipped. */
    RollRules of(RollRules given, boolean statesStart) {
        Optional<LocalDate> start = regular(given, given.end(), given.start());
        if (start.equals(Optional.of(given.start()))) {
            return given;
        }
        Optional<LocalDate> end = regular(given, given.start(), given.end());
        RollRules chosen = end.map(given::regularUntil).orElse(given);
        if (end.equals(Optional.of(given.end()))) {
            return chosen;
        }
        boolean differs = !chosen.equals(given) && !dates(chosen).equals(dates(given));
        if (start.isPresent()) {
            if (differs) {
                warnOfTwoRollDays(given);
            } else if (statesStart) {
                remarks.note("The start is a regular date after adjustment, so there is no stub", trade.name());
            }
            return given;
        }
        if (differs) {
            remarks.note(
                    "The end is a regular date after adjustment, so the periods count from the start, without a stub",
                    trade.name());
        }
        frequencies.forEach(frequency -> warnOfStub(chosen, frequency));
        return chosen;
    }

    /** The date, some whole periods from one end, of which the other end is the plain or the adjusted form. */
    private Optional<LocalDate> regular(RollRules rules, LocalDate from, LocalDate other) {
        return frequencies.stream()
                .filter(frequency -> !frequency.isTerm())
                .map(frequency -> {
                    // The nearest whole number of periods, as adjustment moves a date by a few days.
                    Period period = frequency.getPeriod();
                    double days =
                            DAYS_IN_A_MONTH * (double) period.toTotalMonths() + (double) frequency.get(ChronoUnit.DAYS);
                    int periods = (int) Math.round((double) ChronoUnit.DAYS.between(from, other) / days);
                    return rules.rolled(from, frequency, periods);
                })
                .filter(date -> !date.equals(from))
                .filter(date -> date.equals(other) || rules.adjusted(date).equals(other))
                .findFirst();
    }

    private List<List<LocalDate>> dates(RollRules rules) {
        return frequencies.stream()
                .map(frequency -> rules.periods(frequency).stream()
                        .map(SchedulePeriod::getEndDate)
                        .toList())
                .toList();
    }

    /** Near a month's end, adjustment moves some dates back and others on. */
    private void warnOfTwoRollDays(RollRules rules) {
        remarks.warn(
                new Problem(
                        trade.position(),
                        "either of 'start' and 'end' may be an adjusted date, and the periods count from the end",
                        "Give both unadjusted, or 'length' in place of 'end'. If the stub is meant, say 'stub: short-initial'."),
                "%s (%s to %s)".formatted(trade.name(), rules.start(), rules.end()));
    }

    private void warnOfStub(RollRules rules, Frequency frequency) {
        List<SchedulePeriod> periods = rules.periods(frequency);
        SchedulePeriod first = periods.get(0);
        if (periods.size() > 1
                && first.lengthInDays() <= FEW_DAYS
                && first.getUnadjustedStartDate().plus(frequency).isAfter(first.getUnadjustedEndDate())) {
            remarks.warn(
                    new Problem(
                            trade.position(),
                            "the dates give a first period of a week or less, and no 'stub' is stated",
                            "Check 'start' and 'end'. If the stub is meant, say 'stub: short-initial'."),
                    "%s (%s to %s)".formatted(trade.name(), first.getStartDate(), first.getEndDate()));
        }
    }
}

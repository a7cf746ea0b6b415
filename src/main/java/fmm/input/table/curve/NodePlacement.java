package fmm.input.table.curve;

import fmm.input.document.Field;
import fmm.input.grammar.Dates;
import fmm.input.grammar.Times;
import fmm.market.Schedule;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a curve's labels put its nodes, and which day its values refer to.
 *
 * @param days how labels of up to three days count; null if that was left to the heading
 */
public record NodePlacement(
        Origin termsFrom, Origin discountsTo, @Nullable Days days) {
    public enum Origin {
        TODAY,
        SPOT;

        LocalDate on(Schedule schedule) {
            return this == TODAY ? schedule.asOf() : schedule.spot();
        }
    }

    public enum Days {
        BUSINESS,
        CALENDAR
    }

    /** @param bareDays whether the label is a plain number under a heading that says days */
    LocalDate date(Field label, boolean bareDays, Schedule schedule, Dates.@Nullable Order order) {
        if (Dates.looksLikeOne(label.text())) {
            return Dates.read(label, order);
        }
        Period period = Times.period(label);
        if (label.text().matches("(?i)[ot]/?n")) {
            return schedule.after(period);
        }
        LocalDate origin = termsFrom.on(schedule);
        boolean inDays = period.toTotalMonths() == 0 && !label.text().matches("(?i).*w.*");
        return inDays && (days == null ? bareDays : days == Days.CALENDAR)
                ? origin.plus(period)
                : schedule.on(List.of(origin)).after(period);
    }

    /** This one first, and then those that differ least from it. */
    List<NodePlacement> alternatives() {
        return Stream.of(Origin.values())
                .flatMap(terms -> Stream.of(Origin.values())
                        .flatMap(to -> Stream.of(days, Days.CALENDAR, Days.BUSINESS)
                                .map(count -> new NodePlacement(terms, to, count))))
                .distinct()
                .sorted(Comparator.comparingInt(other -> other.keysBeyond(this).size()))
                .toList();
    }

    /** What a scenario would have to say to get this one and not another. */
    List<String> keysBeyond(NodePlacement other) {
        List<String> keys = new ArrayList<>();
        if (termsFrom != other.termsFrom) {
            keys.add("'terms-from: " + Field.spelling(termsFrom) + "'");
        }
        if (discountsTo != other.discountsTo) {
            keys.add("'discounts-to: " + Field.spelling(discountsTo) + "'");
        }
        if (days != null && days != other.days) {
            keys.add("'days: " + Field.spelling(days) + "'");
        }
        return keys;
    }
}

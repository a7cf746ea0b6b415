package fmm.input.market;

import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.grammar.Dates;
import fmm.input.grammar.Times;
import fmm.market.RateIndex;
import fmm.market.Schedule;
import fmm.market.Tenor;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a market's {@code tenor}, in years or on a calendar. */
final class TenorReader {
    private static final int MOST_PERIODS = 600;
    static final double LONGEST_YEARS = 200;

    private TenorReader() {}

    static Tenor undated(Field field) {
        List<Double> times = field.isMapping() ? regular(field) : listed(field, Times::years, time -> time);
        if (times.get(times.size() - 1) > LONGEST_YEARS) {
            throw field.refuse(
                    "runs for more than " + Figures.rough(LONGEST_YEARS) + " years", "Give its times in years.");
        }
        return Tenor.of(times);
    }

    /** @param asOf a schedule of the as-of date alone */
    static Tenor dated(Field field, Schedule asOf, Dates.@Nullable Order order) {
        boolean endOfMonth =
                field.isMapping() && field.peek("end-of-month").map(Field::flag).orElse(false);
        Schedule today = asOf.withEndOfMonth(endOfMonth);
        List<LocalDate> dates = field.isMapping()
                ? regular(field, today, order)
                : listed(field, item -> Times.day(item, today, order), today::time);
        if (dates.get(dates.size() - 1).getYear() > RateIndex.LAST_YEAR) {
            throw field.refuse("runs past " + RateIndex.LAST_YEAR + ", where the holiday calendars end", "Shorten it.");
        }
        return today.on(dates).tenor();
    }

    private static <T> List<T> listed(Field field, Function<Field, T> reader, ToDoubleFunction<T> years) {
        List<Field> items = field.numbers(1, false);
        requirePeriods(field, items.size() - 1);
        List<T> read = Field.readAll(items, reader);
        double first = years.applyAsDouble(read.get(0));
        if (first != 0) {
            throw items.get(0)
                    .refuse(
                            "starts at " + items.get(0).text() + (first < 0 ? ", which is before today" : ""),
                            "Start it with 0, which is today."
                                    + (first < 0
                                            ? " Periods that are already running need a dated market without 'tenor'."
                                            : ""));
        }
        for (int i = 1; i < read.size(); i++) {
            if (years.applyAsDouble(read.get(i)) <= years.applyAsDouble(read.get(i - 1)) + 2 * Times.SAME_TIME) {
                throw items.get(i)
                        .refuseText(
                                "which is not after the time before it", "List the times in rising order, each once.");
            }
        }
        return read;
    }

    private static List<Double> regular(Field field) {
        Fields fields = field.fields("a regular tenor", "every", "until");
        Supplier<Double> step = fields.required("every", Times::years);
        double until = fields.required("until", Times::years).get();
        double every = step.get();
        if (every <= 2 * Times.SAME_TIME) {
            throw tooShort(fields);
        }
        long periods = Math.round(until / every);
        requirePeriods(field, periods);
        if (Math.abs((double) periods * every - until) > Times.SAME_TIME) {
            throw broken(fields);
        }
        return IntStream.rangeClosed(0, (int) periods)
                .mapToObj(date -> until * date / (double) periods)
                .toList();
    }

    /** Each date counts from the as-of date, so that one adjustment does not carry into the next. */
    private static List<LocalDate> regular(Field field, Schedule today, Dates.@Nullable Order order) {
        Fields fields = field.fields("a regular tenor", "every", "until", "end-of-month");
        Supplier<Period> step = fields.required("every", Times::period);
        LocalDate until =
                fields.required("until", end -> Times.day(end, today, order)).get();
        List<LocalDate> dates = new ArrayList<>(List.of(today.asOf()));
        for (LocalDate last = today.asOf(); last.isBefore(until); dates.add(last)) {
            LocalDate next = today.after(step.get().multipliedBy(dates.size()));
            if (!next.isAfter(last)) {
                throw tooShort(fields);
            }
            requirePeriods(field, dates.size());
            last = next;
        }
        requirePeriods(field, dates.size() - 1);
        if (!dates.contains(until)
                && !today.asOf().plus(step.get().multipliedBy(dates.size() - 1)).equals(until)) {
            throw broken(fields);
        }
        return dates;
    }

    private static InputException tooShort(Fields fields) {
        return fields.required("every")
                .refuseText("which is out of range", "It must be above 0, and keep the dates apart.");
    }

    private static InputException broken(Fields fields) {
        return fields.required("until")
                .refuseText(
                        "which is not a whole number of periods",
                        "Use a multiple of 'every', or list the tenor's times.");
    }

    private static void requirePeriods(Field field, long periods) {
        if (periods < 1 || periods > MOST_PERIODS) {
            throw field.refuse(
                    periods < 1 ? "has no periods" : "has more than " + MOST_PERIODS + " periods",
                    "Give it from 1 to " + MOST_PERIODS + ".");
        }
    }
}

package fmm.input.fpml;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.date.AdjustableDate;
import fmm.input.document.Field;
import fmm.input.termsheet.Leg;
import fmm.input.termsheet.TermSheet;
import fmm.input.xml.XmlElement;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Reads a {@code europeanExercise} or a {@code bermudaExercise}. */
final class FpmlExercise {
    private FpmlExercise() {}

    static Function<ReferenceData, List<TermSheet.Exercise>> read(XmlElement exercise, FpmlDates dates) {
        boolean european = exercise.name().equals("europeanExercise");
        XmlElement stated = exercise.required(european ? "expirationDate" : "bermudaExerciseDates");
        List<AdjustableDate> decisions = european
                ? List.of(dates.date(stated.required("adjustableDate")))
                : dates.dates(stated.required("adjustableDates"));
        Optional<XmlElement> underlying = exercise.optional("relevantUnderlyingDate");
        BiFunction<Integer, ReferenceData, LocalDate> from = underlying.isEmpty()
                ? (k, calendars) -> decisions.get(k).adjusted(calendars)
                : starts(underlying.get(), exercise, decisions, dates);
        TermSheet.Entry entry = european || underlying.isPresent() ? TermSheet.Entry.ON_THE_DAY : TermSheet.Entry.AHEAD;
        Field where = underlying.orElse(stated).field();
        return calendars -> IntStream.range(0, decisions.size())
                .mapToObj(k -> new TermSheet.Exercise(
                        decisions.get(k).adjusted(calendars), from.apply(k, calendars), entry, where))
                .toList();
    }

    /** By exercise, the day from which the swap then runs. */
    private static BiFunction<Integer, ReferenceData, LocalDate> starts(
            XmlElement underlying, XmlElement exercise, List<AdjustableDate> decisions, FpmlDates dates) {
        Optional<XmlElement> listed = underlying.optional("adjustableDates");
        if (listed.isPresent()) {
            List<AdjustableDate> starts = dates.dates(listed.get());
            if (starts.size() != decisions.size()) {
                throw underlying.refuse("has not one date for each exercise date", "Correct one of the two.");
            }
            return (k, calendars) -> starts.get(k).adjusted(calendars);
        }
        XmlElement offset = underlying.required("relativeDates");
        XmlElement anchor = offset.required("dateRelativeTo");
        XmlElement target = dates.document().target(anchor);
        if (exercise.descendants().noneMatch(target::equals)) {
            throw anchor.refuse("is not the exercise", "List the dates under 'adjustableDates'.");
        }
        Leg.Payment delay = dates.later(offset, offset);
        return (k, calendars) -> delay.after(decisions.get(k).adjusted(calendars), calendars);
    }
}

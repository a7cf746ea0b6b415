package fmm.input.trade;

import com.opengamma.strata.basics.date.BusinessDayConvention;
import com.opengamma.strata.basics.date.BusinessDayConventions;
import com.opengamma.strata.basics.date.HolidayCalendar;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.StubConvention;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.grammar.Numbers;
import fmm.input.grammar.Periods;
import fmm.market.Calendars;
import fmm.market.Schedule;
import fmm.trade.Contract;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a booked trade's conventions, and remembers which were left to their defaults. */
final class Conventions {
    private static final int MOST_BUSINESS_DAYS = 1300;
    private static final Pattern DAYS = Pattern.compile("(?i)\\s*(b?d|(business )?days?)$");
    private static final Map<String, String> OTHER_FREQUENCIES = Map.of(
            "annual",
            "1Y",
            "annually",
            "1Y",
            "semiannual",
            "6M",
            "semiannually",
            "6M",
            "quarterly",
            "3M",
            "monthly",
            "1M",
            "weekly",
            "1W");
    private static final Map<String, String> LETTERS = Map.of("a", "1Y", "s", "6M", "sa", "6M", "q", "3M", "m", "1M");

    enum Stub {
        SHORT_INITIAL,
        LONG_INITIAL,
        SHORT_FINAL,
        LONG_FINAL;

        StubConvention convention() {
            return StubConvention.valueOf(name());
        }
    }

    enum Adjustment {
        MODIFIED_FOLLOWING(BusinessDayConventions.MODIFIED_FOLLOWING),
        FOLLOWING(BusinessDayConventions.FOLLOWING),
        PRECEDING(BusinessDayConventions.PRECEDING),
        MODIFIED_PRECEDING(BusinessDayConventions.MODIFIED_PRECEDING),
        NONE(BusinessDayConventions.NO_ADJUST);

        private final String standardName;

        Adjustment(BusinessDayConvention convention) {
            standardName = convention.getName();
        }

        BusinessDayConvention convention() {
            return BusinessDayConvention.of(standardName);
        }
    }

    private final Fields fields;
    private final List<Contract.Term> used = new ArrayList<>();

    private final Map<Contract.Term, Contract.Term> seen;

    /** @param seen in the book so far, whose trades have most of them in common */
    Conventions(Fields fields, Map<Contract.Term, Contract.Term> seen) {
        this.seen = seen;
        this.fields = fields;
    }

    List<Contract.Term> used() {
        return List.copyOf(used);
    }

    /** The default also stands in for a value that is refused, so that the other keys are read too. */
    <T> T read(String key, Function<Field, T> reader, T usual, Function<T, String> words) {
        T value = fields.optional(key, reader).orElse(usual);
        add(key, words.apply(value), fields.optional(key).isPresent());
        return value;
    }

    void add(String key, String value, boolean stated) {
        used.add(seen.computeIfAbsent(new Contract.Term(key, value, stated), Function.identity()));
    }

    <E extends Enum<E>> E choice(String key, E usual) {
        return read(key, word -> word.choice(usual.getDeclaringClass()), usual, Field::spelling);
    }

    boolean flag(String key) {
        return read(key, Field::flag, false, String::valueOf);
    }

    int businessDays(String key, int usual) {
        return read(key, Conventions::businessDays, usual, String::valueOf);
    }

    private static int businessDays(Field field) {
        String count = DAYS.matcher(field.text()).replaceFirst("");
        if (Numbers.parse(count).isEmpty()) {
            throw field.refuseText("which is not a number of business days", "Write it like 2; a month has about 21.");
        }
        return (int) Numbers.whole(field.withText(count), 0, MOST_BUSINESS_DAYS);
    }

    /** Also as Strata and ISDA spell them. */
    Adjustment adjustment() {
        return read(
                "adjustment",
                given -> given.withText(given.text()
                                .replaceFirst("(?i)^mod(ified)?(?=following$|preceding$)", "modified-")
                                .replaceFirst("(?i)^(no-?adjust|unadjusted)$", "none"))
                        .choice(Adjustment.class),
                Adjustment.MODIFIED_FOLLOWING,
                Field::spelling);
    }

    Frequency frequency(String key, Frequency usual) {
        return read(
                key,
                Conventions::frequency,
                usual,
                every -> every.isTerm()
                        ? "term"
                        : every.normalized().getPeriod().normalized().toString().substring(1));
    }

    private static Frequency frequency(Field field) {
        String word = field.text().toLowerCase(Locale.ROOT).replaceAll("[- _]", "");
        if (word.equals("term")) {
            return Frequency.TERM;
        }
        Optional<Frequency> frequency = Periods.parse(
                        OTHER_FREQUENCIES.getOrDefault(word, LETTERS.getOrDefault(word, field.text())))
                .filter(label -> (label.days() == 0) != (label.years() == 0) && label.days() % 7 == 0)
                .flatMap(Periods.Label::onCalendar)
                .filter(period -> !period.isZero())
                .map(Frequency::of);
        return frequency.orElseThrow(() -> field.refuseText(
                "which is not a frequency", "Write it like 3M, 1Y or 4W, or 'term' for a single period."));
    }

    /** The market's further holidays go with the index's own calendar, wherever that is named. */
    HolidayCalendar calendar(Schedule today) {
        return read(
                "calendar",
                given -> Stream.of(given.text().toUpperCase(Locale.ROOT).split("\\+", -1))
                        .map(name -> name.strip().replaceFirst("^TARGET2?$", "EUTA"))
                        .map(
                                name -> name.equals(today.index().calendar())
                                        ? today.calendar()
                                        : Calendars.named(name)
                                                .orElseThrow(
                                                        () -> given.refuseText(
                                                                "which is not a known calendar",
                                                                "Use Strata's names, like USGS, USNY, EUTA, GBLO, CHZU or JPTO, and join several with +.")))
                        .reduce(HolidayCalendar::combinedWith)
                        .orElseThrow(),
                today.calendar(),
                HolidayCalendar::getName);
    }
}

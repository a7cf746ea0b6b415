package fmm.input.termsheet;

import fmm.input.document.Field;
import fmm.input.grammar.Dates;
import fmm.input.grammar.Numbers;
import fmm.input.xml.XmlElement;
import fmm.market.RateIndex;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The values that ORE and FpML write alike. */
public final class Values {
    private static final double HIGHEST_RATE = 0.3;
    private static final double WIDEST_SPREAD = 0.1;
    private static final double LARGEST_NOTIONAL = 1e18;
    private static final int MOST_DAYS = 1300;

    private Values() {}

    /** The remedy for an element that is not priced. */
    public static String ignoring(String element) {
        return "Value the trade apart; or, to price it as if that were not there, list '" + element
                + "' under 'ignore' beside 'file'.";
    }

    /** @param what it stands for, in the plural */
    public static InputException notPriced(XmlElement element, String what) {
        return element.refuse("is refused, as " + what + " are not priced", ignoring(element.name()));
    }

    /** ORE puts the day before the month, and FpML may add a time zone. */
    public static LocalDate date(Field field) {
        LocalDate date = Dates.read(
                field.withText(field.text().replaceFirst("(?<=^\\d{4}-\\d\\d-\\d\\d)(Z|[+-]\\d\\d:\\d\\d)$", "")),
                Dates.Order.DAY_FIRST);
        return Dates.covered(field, date);
    }

    public static double rate(XmlElement element) {
        return decimal(element, HIGHEST_RATE);
    }

    public static double spread(XmlElement element) {
        return decimal(element, WIDEST_SPREAD);
    }

    private static double decimal(XmlElement element, double largest) {
        double rate = element.number();
        if (Math.abs(rate) > largest) {
            throw element.refuseText("which means " + Figures.percent(rate), "Write it as a decimal, like 0.035.");
        }
        return rate;
    }

    public static double notional(XmlElement element) {
        double amount = element.number();
        if (amount < 0 || amount > LARGEST_NOTIONAL) {
            throw element.refuseText("which is out of range", "It must be from 0 to 1e18; the leg says who pays.");
        }
        return amount;
    }

    public static int days(Field field) {
        return (int) Numbers.whole(field, 0, MOST_DAYS);
    }

    /** The one value of a schedule of them. */
    public static double constant(List<XmlElement> steps, ToDoubleFunction<XmlElement> reader) {
        double first = reader.applyAsDouble(steps.get(0));
        for (XmlElement step : steps) {
            if (reader.applyAsDouble(step) != first) {
                throw step.refuseText(
                        "after " + steps.get(0).text() + ", but rates and strikes that change over time are not priced",
                        "Value the trade apart, or book each step as a trade.");
            }
        }
        return first;
    }

    /** Where a word is looked up in a format's own table. */
    public static <T> T word(XmlElement element, Map<String, T> known) {
        T meaning = known.get(element.text());
        if (meaning == null) {
            throw element.refuseText(
                    "which is not read",
                    "Correct it, or value the trade apart. These are read: "
                            + String.join(", ", new TreeSet<>(known.keySet())) + ".");
        }
        return meaning;
    }

    /** @param name the index's, without what the format adds to it */
    public static RateIndex overnightIndex(XmlElement element, String name) {
        return RateIndex.called(name)
                .orElseThrow(() -> element.refuseText(
                        "which is a term rate, or another that is not priced",
                        "Value the trade apart. fmm compounds "
                                + Stream.of(RateIndex.values())
                                        .map(RateIndex::name)
                                        .collect(Collectors.joining(", ")) + "."));
    }
}

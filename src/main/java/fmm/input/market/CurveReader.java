package fmm.input.market;

import com.opengamma.strata.basics.date.DayCount;
import com.opengamma.strata.basics.date.DayCounts;
import fmm.input.context.ReadContext;
import fmm.input.csv.CsvFile;
import fmm.input.csv.CurveFile;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.document.Suggestions;
import fmm.market.DiscountCurve;
import fmm.market.Market;
import fmm.market.Schedule;
import fmm.market.Tenor;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a dated market's {@code curve}. */
final class CurveReader {
    private enum Holds {
        DISCOUNT_FACTORS,
        ZERO_RATES
    }

    private static final String[] ZERO_RATE_KEYS = {
        "file", "column", "holds", "decimal", "date-order", "compounding", "day-count", "unit"
    };
    private static final List<String> DAY_COUNTS =
            List.of("Act/365F", "Act/360", "Act/Act ISDA", "Act/365.25", "30/360 ISDA", "30E/360");
    private static final Map<String, String> OTHER_NAMES =
            Map.of("act365", "act365f", "act365fixed", "act365f", "actact", "actactisda", "30360", "30360isda");

    private CurveReader() {}

    /** @param tenor empty if it was refused */
    static Market read(Field field, Optional<Tenor> tenor, ReadContext context) {
        boolean discounts =
                Fields.variant(field, "a curve", "holds", ZERO_RATE_KEYS).choice(Holds.class) == Holds.DISCOUNT_FACTORS;
        Fields fields = discounts
                ? field.fields("a curve of discount factors", "file", "column", "holds", "decimal", "date-order")
                : field.fields("a curve of zero rates", ZERO_RATE_KEYS);
        CurveFile.ZeroRates rates = discounts
                ? null
                : new CurveFile.ZeroRates(
                        fields.optional("compounding", word -> word.choice(CurveFile.Compounding.class))
                                .orElse(CurveFile.Compounding.CONTINUOUS),
                        fields.optional("day-count", CurveReader::dayCount).orElse(DayCounts.ACT_365F),
                        ReadContext.unit(fields),
                        Stream.of("compounding", "day-count")
                                .filter(key -> fields.optional(key).isEmpty())
                                .toList());
        CsvFile file = context.csv(fields);
        Optional<Field> column = fields.optional("column");
        Schedule schedule = tenor.map(Tenor::schedule).orElseThrow(InputException::alreadyReported);
        DiscountCurve curve = CurveFile.read(file, schedule, column.orElse(null), rates);
        context.note("The curve is %s%s: %s of %s, log-linear in discount factors."
                .formatted(
                        column.map(name -> name.text() + " in ").orElse("in "),
                        file.fileName(),
                        Figures.count(curve.nodes().size(), "node"),
                        rates == null
                                ? "discount factors"
                                : "zero rates (compounding %s, %s%s)"
                                        .formatted(
                                                Field.spelling(rates.compounding()),
                                                rates.dayCount(),
                                                rates.unit() == null
                                                        ? "; decimals unless the file gives a unit"
                                                        : "")));
        return curve.on(tenor.orElseThrow());
    }

    private static DayCount dayCount(Field field) {
        String given = plain(field.text());
        return DAY_COUNTS.stream()
                .filter(name -> plain(name).equals(OTHER_NAMES.getOrDefault(given, given)))
                .findFirst()
                .map(DayCount::of)
                .orElseThrow(() -> field.refuseText("which is not known", Suggestions.among(field.text(), DAY_COUNTS)));
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replace("actual", "act").replaceAll("[^a-z0-9]", "");
    }
}

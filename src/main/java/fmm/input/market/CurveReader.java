package fmm.input.market;

import com.opengamma.strata.basics.date.DayCounts;
import fmm.input.context.ReadContext;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.grammar.DayCountNames;
import fmm.input.table.TableFile;
import fmm.input.table.Unit;
import fmm.input.table.curve.CurveFile;
import fmm.input.table.curve.CurveRole;
import fmm.input.table.curve.NodePlacement;
import fmm.input.table.curve.ParRateFile;
import fmm.market.DiscountCurve;
import fmm.market.Schedule;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a dated market's {@code curve}. */
final class CurveReader {
    private enum Holds {
        DISCOUNT_FACTORS,
        ZERO_RATES,
        PAR_RATES
    }

    private static final String[] KEYS = {
        "file", "sheet", "column", "holds", "decimal", "date-order", "ignore", "terms-from", "discounts-to", "days"
    };

    private static final String[] ZERO_RATE_KEYS = Stream.concat(
                    Stream.of(KEYS), Stream.of("compounding", "day-count", "unit"))
            .toArray(String[]::new);

    private CurveReader() {}

    /**
     * @param dates that it must reach; empty if they were refused
     */
    static DiscountCurve read(Field field, CurveRole role, Optional<Schedule> dates, ReadContext context) {
        Holds holds = Fields.variant(field, "a curve", "holds", ZERO_RATE_KEYS).choice(Holds.class);
        if (holds == Holds.PAR_RATES) {
            return fromParRates(
                    field.fields(
                            "a curve of par rates",
                            "file",
                            "sheet",
                            "column",
                            "holds",
                            "decimal",
                            "date-order",
                            "ignore",
                            "unit"),
                    role,
                    dates,
                    context);
        }
        boolean discounts = holds == Holds.DISCOUNT_FACTORS;
        Fields fields = discounts
                ? field.fields("a curve of discount factors", KEYS)
                : field.fields("a curve of zero rates", ZERO_RATE_KEYS);
        CurveFile.ZeroRates rates = discounts
                ? null
                : new CurveFile.ZeroRates(
                        fields.optional("compounding", word -> word.choice(CurveFile.Compounding.class))
                                .orElse(CurveFile.Compounding.CONTINUOUS),
                        fields.optional("day-count", DayCountNames::read).orElse(DayCounts.ACT_365F),
                        ReadContext.unit(fields),
                        Stream.of("compounding", "day-count")
                                .filter(key -> fields.optional(key).isEmpty())
                                .toList());
        TableFile file = context.table(fields);
        Optional<Field> column = fields.optional("column");
        Schedule schedule = dates.orElseThrow(InputException::alreadyReported).withEndOfMonth(false);
        DiscountCurve curve = CurveFile.read(file, schedule, role, column.orElse(null), rates, placement(fields));
        context.note("The %s is %s%s: %s of %s, log-linear in discount factors."
                .formatted(
                        role.title(),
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
        return curve;
    }

    private static DiscountCurve fromParRates(
            Fields fields, CurveRole role, Optional<Schedule> dates, ReadContext context) {
        TableFile file = context.table(fields);
        Unit unit = ReadContext.unit(fields);
        DiscountCurve curve = ParRateFile.read(
                file,
                dates.orElseThrow(InputException::alreadyReported),
                role,
                fields.optional("column").orElse(null),
                unit);
        context.note("The %s is bootstrapped from %s in %s, log-linear in discount factors."
                .formatted(role.title(), Figures.count(curve.nodes().size(), "par rate"), file.fileName()));
        return curve;
    }

    static boolean holdsParRates(Field curve) {
        return curve.isMapping()
                && curve.peek("holds")
                        .filter(holds -> holds.node().toText().matches("(?i)par.rates"))
                        .isPresent();
    }

    /** Null if no key speaks of it. */
    private static @Nullable NodePlacement placement(Fields fields) {
        Function<String, NodePlacement.Origin> origin = key -> fields.optional(key)
                .map(word -> word.choice(NodePlacement.Origin.class))
                .orElse(NodePlacement.Origin.TODAY);
        return Stream.of("terms-from", "discounts-to", "days")
                        .allMatch(key -> fields.optional(key).isEmpty())
                ? null
                : new NodePlacement(
                        origin.apply("terms-from"),
                        origin.apply("discounts-to"),
                        fields.optional("days")
                                .map(word -> word.choice(NodePlacement.Days.class))
                                .orElse(null));
    }
}

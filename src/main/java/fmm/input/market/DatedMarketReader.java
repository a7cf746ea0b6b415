package fmm.input.market;

import fmm.input.context.ReadContext;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.table.curve.CurveRole;
import fmm.input.table.fixing.FixingsFile;
import fmm.market.DailyCurve;
import fmm.market.DatedMarket;
import fmm.market.DiscountCurve;
import fmm.market.FixingDays;
import fmm.market.Fixings;
import fmm.market.Schedule;
import fmm.market.ZeroRateBump;
import fmm.numerics.Figures;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the curves and fixings of a market for booked trades. */
final class DatedMarketReader {
    private enum PaymentsToday {
        INCLUDE,
        EXCLUDE
    }

    private DatedMarketReader() {}

    static DatedMarket read(Fields fields, Schedule today, Set<LocalDate> holidays, ReadContext context) {
        Supplier<DailyCurve> other = fields.optional("discount-curve").isEmpty()
                ? null
                : fields.required("discount-curve", given -> curve(given, CurveRole.DISCOUNT, today, null, context));
        Supplier<DailyCurve> curve =
                fields.required("curve", given -> curve(given, CurveRole.PROJECTION, today, other, context));
        Supplier<DailyCurve> discountCurve = other == null ? curve : other;
        boolean included = fields.optional("payments-today", word -> word.choice(PaymentsToday.class))
                        .orElse(PaymentsToday.INCLUDE)
                == PaymentsToday.INCLUDE;
        Fixings fixings = fields.optional("fixings")
                .map(given -> fixings(given, today, curve.get(), context))
                .orElse(Fixings.NONE);
        context.note("Payments that fall due today are " + (included ? "included." : "excluded."));
        return new DatedMarket(
                today,
                new FixingDays(today, holidays),
                curve.get(),
                discountCurve.get(),
                fixings,
                included,
                ZeroRateBump.NONE);
    }

    private static DailyCurve curve(
            Field field,
            CurveRole role,
            Schedule today,
            @Nullable Supplier<DailyCurve> discounting,
            ReadContext context) {
        DiscountCurve curve = CurveReader.read(
                field,
                role,
                Optional.of(today),
                discounting == null ? null : () -> discounting.get().byTime(),
                context);
        if (curve.nodes().isEmpty() || curve.nodes().lastKey() > TenorReader.LONGEST_YEARS) {
            throw field.refuse(
                    curve.nodes().isEmpty()
                            ? "has no node after the as-of date"
                            : "runs for more than " + Figures.rough(TenorReader.LONGEST_YEARS) + " years",
                    "Check its dates and 'as-of'.");
        }
        if (role == CurveRole.PROJECTION) {
            context.setHighestRate(curve.nodes().entrySet().stream()
                    .mapToDouble(node -> Math.abs(StrictMath.log(node.getValue())) / node.getKey())
                    .max()
                    .orElseThrow());
        }
        return new DailyCurve(today.asOf(), curve);
    }

    private static Fixings fixings(Field field, Schedule today, DailyCurve curve, ReadContext context) {
        Fields fields = field.underKey("file")
                .fields("the fixings", "file", "sheet", "column", "unit", "decimal", "date-order", "ignore");
        LocalDate tomorrow = today.asOf().plusDays(1);
        double overnight = (1 / curve.discount(tomorrow) - 1) / today.index().accrual(today.asOf(), tomorrow);
        return FixingsFile.read(
                context.table(fields),
                today,
                overnight,
                fields.optional("column").orElse(null),
                ReadContext.unit(fields));
    }
}

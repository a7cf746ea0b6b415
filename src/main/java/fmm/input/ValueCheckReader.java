package fmm.input;

import fmm.check.Band;
import fmm.check.Check;
import fmm.check.CloseTo;
import fmm.check.InsideInterval;
import fmm.check.Quantity;
import fmm.check.Subject;
import fmm.engine.analytic.ImpliedVolatility;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.numerics.Figures;
import fmm.product.Trade;
import java.util.List;
import java.util.function.BiFunction;

/** Reads the checks that compare a value with an interval, a band or another value. */
final class ValueCheckReader {
    private static final String[] PRICE_OR_VOLATILITY = {"price", "implied-volatility"};

    private ValueCheckReader() {}

    static List<Check> insideInterval(Field field, Scope scope) {
        Fields fields = field.fields(
                "an inside-interval check", "type", "product", "engine", "interval", "confidence", "resolution", "of");
        Double confidence = fields.optional("confidence")
                .map(level -> Numbers.satisfying(level, c -> c > 0 && c <= 1 - 1e-12, "above 0 and below 1 (100%)"))
                .orElse(null);
        double resolution = resolution(fields);
        Quantity quantity = Quantities.of(fields, scope.model().tenor(), "price");
        return scope.engines(fields, "interval", Scope.SIMULATION).stream()
                .flatMap(interval -> scope.subjectsAgainst(interval, fields, having(quantity)).stream()
                        .<Check>map(subject -> new InsideInterval(subject, quantity, interval, confidence, resolution)))
                .toList();
    }

    static List<Check> band(Field field, Scope scope) {
        Fields fields = field.fields("a band check", "type", "product", "engine", "low", "high", "of", "pin");
        double low = Numbers.any(fields.required("low"));
        double high = Numbers.satisfying(
                fields.required("high"), value -> value >= low, "at least 'low', " + Figures.precise(low));
        Quantity quantity = Quantities.of(fields, scope.model().tenor(), PRICE_OR_VOLATILITY);
        return scope.subjects(fields, having(quantity), Scope.ANY_ENGINE).stream()
                .<Check>map(subject -> new Band(subject, quantity, low, high, pin(fields)))
                .toList();
    }

    static List<Check> closeTo(Field field, Scope scope) {
        Fields fields = field.fields(
                "a close-to check",
                "type",
                "product",
                "engine",
                "value",
                "reference",
                "absolute",
                "relative",
                "of",
                "pin");
        Field nearness = fields.either("absolute", "relative");
        boolean relative = nearness.name().equals("relative");
        double allowance = Numbers.notNegative(nearness);
        if (relative) {
            Numbers.withPlausibleSize(nearness, 1);
        }
        Quantity quantity = Quantities.of(fields, scope.model().tenor(), PRICE_OR_VOLATILITY);
        BiFunction<Subject, CloseTo.Target, Check> check =
                (subject, target) -> new CloseTo(subject, quantity, target, allowance, relative, pin(fields));
        Field against = fields.either("value", "reference");
        if (against.name().equals("reference")) {
            return scope.engines(fields, "reference", Scope.ANY_ENGINE).stream()
                    .flatMap(reference -> scope.subjectsAgainst(reference, fields, having(quantity)).stream()
                            .map(subject -> check.apply(subject, new CloseTo.Reference(reference))))
                    .toList();
        }
        double value = Numbers.any(against);
        if (relative && value == 0) {
            throw nearness.refuse("allows nothing around a value of 0", "Use 'absolute'.");
        }
        return scope.subjects(fields, having(quantity), Scope.ANY_ENGINE).stream()
                .map(subject -> check.apply(subject, new CloseTo.Value(value)))
                .toList();
    }

    private static boolean pin(Fields fields) {
        return fields.optional("pin").map(Field::flag).orElse(false);
    }

    static double resolution(Fields fields) {
        return fields.optional("resolution").map(Numbers::fraction).orElse(InsideInterval.DEFAULT_RESOLUTION);
    }

    private static Scope.Fit<Trade> having(Quantity quantity) {
        return quantity instanceof Quantity.OfImpliedVolatility
                ? new Scope.Fit<>("a swaption, a cap or a floor", trade -> ImpliedVolatility.appliesTo(trade.product()))
                : Scope.ANY_TRADE;
    }
}

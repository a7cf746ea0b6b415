package fmm.input;

import fmm.check.Band;
import fmm.check.Check;
import fmm.check.CloseTo;
import fmm.check.InsideInterval;
import fmm.check.Quantity;
import fmm.check.Subject;
import fmm.engine.NamedEngine;
import fmm.engine.montecarlo.MonteCarloEngine;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.numerics.Figures;
import java.util.List;
import java.util.function.BiFunction;

/** Reads the checks that compare a value with an interval, a band or another value. */
final class ValueCheckReader {
    static final Scope.Fit<NamedEngine> SIMULATION =
            new Scope.Fit<>("a Monte Carlo engine", named -> named.engine() instanceof MonteCarloEngine);

    private ValueCheckReader() {}

    static List<Check> insideInterval(Field field, Scope scope) {
        Fields fields = field.fields(
                "an inside-interval check", "type", "product", "engine", "interval", "confidence", "resolution");
        Double confidence = fields.optional("confidence")
                .map(level -> Numbers.satisfying(level, c -> c > 0 && c <= 1 - 1e-12, "above 0 and below 1 (100%)"))
                .orElse(null);
        double resolution =
                fields.optional("resolution").map(Numbers::fraction).orElse(InsideInterval.DEFAULT_RESOLUTION);
        return scope.engines(fields, "interval", SIMULATION).stream()
                .flatMap(interval -> scope.subjectsAgainst(interval, fields, Scope.ANY_TRADE).stream()
                        .<Check>map(subject -> new InsideInterval(subject, interval, confidence, resolution)))
                .toList();
    }

    static List<Check> band(Field field, Scope scope) {
        Fields fields = field.fields("a band check", "type", "product", "engine", "low", "high", "of", "pin");
        double low = Numbers.any(fields.required("low"));
        double high = Numbers.satisfying(
                fields.required("high"), value -> value >= low, "at least 'low', " + Figures.precise(low));
        Quantity quantity = quantity(fields);
        return scope.subjects(fields, Scope.ANY_TRADE, Scope.ANY_ENGINE).stream()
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
        Quantity quantity = quantity(fields);
        BiFunction<Subject, CloseTo.Target, Check> check =
                (subject, target) -> new CloseTo(subject, quantity, target, allowance, relative, pin(fields));
        Field against = fields.either("value", "reference");
        if (against.name().equals("reference")) {
            return scope.engines(fields, "reference", Scope.ANY_ENGINE).stream()
                    .flatMap(reference -> scope.subjectsAgainst(reference, fields, Scope.ANY_TRADE).stream()
                            .map(subject -> check.apply(subject, new CloseTo.Reference(reference))))
                    .toList();
        }
        double value = Numbers.any(against);
        if (relative && value == 0) {
            throw nearness.refuse("allows nothing around a value of 0", "Use 'absolute'.");
        }
        return scope.subjects(fields, Scope.ANY_TRADE, Scope.ANY_ENGINE).stream()
                .map(subject -> check.apply(subject, new CloseTo.Value(value)))
                .toList();
    }

    private static boolean pin(Fields fields) {
        return fields.optional("pin").map(Field::flag).orElse(false);
    }

    private static Quantity quantity(Fields fields) {
        String word = fields.optional("of")
                .map(of -> of.word(List.of("price", "implied-volatility")))
                .orElse("price");
        return word.equals("price") ? new Quantity.OfPrice() : new Quantity.OfImpliedVolatility();
    }
}

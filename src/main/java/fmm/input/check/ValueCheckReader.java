package fmm.input.check;

import fmm.check.Allowance;
import fmm.check.Check;
import fmm.check.Quantity;
import fmm.check.Subject;
import fmm.check.value.Band;
import fmm.check.value.CloseTo;
import fmm.check.value.InsideInterval;
import fmm.check.value.ModelRange;
import fmm.engine.NamedEngine;
import fmm.engine.analytic.ImpliedVolatility;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.grammar.Numbers;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import fmm.trade.Trade;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads the checks that compare a value with an interval, a band or another value. */
final class ValueCheckReader {

    private static final String[] PRICE_OR_VOLATILITY = {"price", "implied-volatility"};

    private static final double INTRINSIC_OF_NOTIONAL = 1e-6;

    private ValueCheckReader() {}

    static List<Check> insideInterval(Field field, CheckSelector selector) {
        Fields fields = field.fields(
                "an inside-interval check", "type", "product", "engine", "interval", "confidence", "resolution", "of");
        Double confidence = fields.optional(
                        "confidence",
                        level -> Numbers.satisfying(level, c -> c > 0 && c <= 1 - 1e-12, "above 0 and below 1 (100%)"))
                .orElse(null);
        double resolution = resolution(fields);
        Quantity quantity = Quantities.of(fields, selector.environment(), "price");
        return against(
                selector,
                fields,
                "interval",
                CheckSelector.SIMULATION,
                quantity,
                (subject, interval) -> new InsideInterval(subject, quantity, interval, confidence, resolution));
    }

    static List<Check> band(Field field, CheckSelector selector) {
        Fields fields = field.fields("a band check", "type", "product", "engine", "low", "high", "of", "pin");
        Supplier<Double> low = fields.required("low", given -> Numbers.any(selector.amount(given, fields)));
        Supplier<Double> high = fields.required(
                "high",
                given -> Numbers.satisfying(
                        selector.amount(given, fields),
                        value -> value >= low.get(),
                        () -> "at least 'low', " + Figures.precise(low.get())));
        boolean pin = pin(fields);
        Quantity quantity = Quantities.of(fields, selector.environment(), PRICE_OR_VOLATILITY);
        return selector.subjects(fields, having(quantity), giving(quantity)).stream()
                .<Check>map(subject -> new Band(subject, quantity, low.get(), high.get(), pin))
                .toList();
    }

    static List<Check> closeTo(Field field, CheckSelector selector) {
        Fields fields = field.fields(
                "a close-to check",
                "type",
                "product",
                "engine",
                "value",
                "reference",
                "absolute",
                "relative",
                "of-notional",
                "of",
                "pin");
        Quantity quantity = Quantities.of(fields, selector.environment(), PRICE_OR_VOLATILITY);
        Supplier<Function<Trade, Allowance>> allowance =
                fields.deferred(() -> AllowanceReader.read(fields, quantity, selector, selector.hasOutsidePrices()));
        boolean pin = pin(fields);
        BiFunction<Subject, CloseTo.Target, Check> check = (subject, target) ->
                new CloseTo(subject, quantity, target, allowance.get().apply(subject.trade()), pin);
        if (fields.either("value", "reference").name().equals("reference")) {
            return against(
                    selector,
                    fields,
                    "reference",
                    giving(quantity),
                    quantity,
                    (subject, reference) -> quantity instanceof Quantity.OfImpliedVolatility
                                    && subject.trade().hasNoTimeValue()
                            ? intrinsic(subject, reference, pin)
                            : check.apply(subject, new CloseTo.Reference(reference)));
        }
        Supplier<Double> value = fields.required("value", given -> Numbers.any(selector.amount(given, fields)));
        List<Subject> subjects = selector.subjects(fields, having(quantity), giving(quantity));
        if (value.get() == 0
                && fields.optional("relative").isPresent()
                && fields.optional("absolute").isEmpty()
                && fields.optional("of-notional").isEmpty()) {
            throw fields.required("relative").refuse("allows nothing around a value of 0", "Use 'absolute'.");
        }
        return subjects.stream()
                .map(subject -> check.apply(subject, new CloseTo.Value(value.get())))
                .toList();
    }

    static List<Check> modelRange(Field field, CheckSelector selector) {
        Fields fields = field.fields(
                "a model-range check", "type", "product", "engine", "reference", "absolute", "relative", "of-notional");
        Quantity price = new Quantity.OfPrice();
        Supplier<Function<Trade, Allowance>> allowance =
                fields.deferred(() -> AllowanceReader.read(fields, price, selector, true));
        fields.required("reference");
        if (!selector.challenged()) {
            throw new InputException(
                    field.position(),
                    "this check has no range, as the scenario has no challengers",
                    "Add 'challengers', or use close-to.");
        }
        return against(
                selector,
                fields,
                "reference",
                CheckSelector.MODEL,
                price,
                (subject, reference) ->
                        new ModelRange(subject, reference, allowance.get().apply(subject.trade())));
    }

    /** Such an option implies no volatility, but a price for it can still be wrong. */
    private static Check intrinsic(Subject subject, NamedEngine reference, boolean pin) {
        return new CloseTo(
                subject,
                new Quantity.OfPrice(),
                new CloseTo.Reference(reference),
                new Allowance(INTRINSIC_OF_NOTIONAL * subject.trade().notional(), 0),
                pin);
    }

    private static List<Check> against(
            CheckSelector selector,
            Fields fields,
            String key,
            CheckSelector.Fit<NamedEngine> fit,
            Quantity quantity,
            BiFunction<Subject, NamedEngine, Check> check) {
        Supplier<List<NamedEngine>> others = fields.deferred(() -> selector.engines(fields, key, fit));
        // Whatever becomes of those, a misspelt name among the rest is reported.
        selector.subjects(fields, ofItsKind(quantity), giving(quantity));
        return others.get().stream()
                .flatMap(
                        other -> selector.subjectsAgainst(other, fields, ofItsKind(quantity), giving(quantity)).stream()
                                .map(subject -> check.apply(subject, other)))
                .limit(CheckReader.MOST_COMPARISONS + 1)
                .toList();
    }

    private static boolean pin(Fields fields) {
        return fields.optional("pin", Field::flag).orElse(false);
    }

    static double resolution(Fields fields) {
        return fields.optional("resolution", Numbers::fraction).orElse(InsideInterval.DEFAULT_RESOLUTION);
    }

    private static CheckSelector.Fit<Trade> having(Quantity quantity) {
        CheckSelector.Fit<Trade> kind = ofItsKind(quantity);
        return quantity instanceof Quantity.OfImpliedVolatility
                ? new CheckSelector.Fit<>(kind.description(), kind.test().and(trade -> !trade.hasNoTimeValue()))
                : kind;
    }

    private static CheckSelector.Fit<Trade> ofItsKind(Quantity quantity) {
        return quantity instanceof Quantity.OfImpliedVolatility
                ? new CheckSelector.Fit<>(
                        "a swaption, a cap or a floor", trade -> ImpliedVolatility.appliesTo(trade.product()))
                : CheckSelector.ANY_TRADE;
    }

    private static CheckSelector.Fit<NamedEngine> giving(Quantity quantity) {
        return quantity instanceof Quantity.OfSensitivity ? CheckSelector.PRICER : CheckSelector.ANY_ENGINE;
    }
}

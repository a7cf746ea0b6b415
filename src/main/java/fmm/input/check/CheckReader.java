package fmm.input.check;

import fmm.check.Check;
import fmm.check.value.Coverage;
import fmm.check.value.OwnCheck;
import fmm.input.context.ReadContext;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.trade.ProductTypes;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Reads one entry of {@code checks} into the comparisons that it stands for. */
public final class CheckReader {
    public static final int MOST_COMPARISONS = 1_000_000;

    private enum Type {
        INSIDE_INTERVAL,
        BAND,
        CLOSE_TO,
        CONVERGENCE,
        ERROR_TABLE,
        SAMPLING_ERROR,
        MARTINGALE,
        PARITY,
        BERMUDAN_BOUNDS,
        BACKWARD_LOOKING,
        STRIKE_SHAPE,
        CALIBRATION,
        MODEL_RANGE,
        COVERAGE
    }

    private static final String[] ANY_KEYS = {
        "type",
        "product",
        "engine",
        "interval",
        "confidence",
        "resolution",
        "low",
        "high",
        "of",
        "pin",
        "value",
        "reference",
        "absolute",
        "relative",
        "of-notional",
        "in",
        "intervals",
        "steps",
        "order",
        "tolerance",
        "against",
        "rms",
        "max",
        "paths",
        "strikes"
    };

    private CheckReader() {}

    public static List<Check> read(Field entry, CheckSelector selector, ReadContext context) {
        List<Check> checks = comparisons(entry, selector, context);
        if (entry.peek(ProductTypes.KEY).isPresent()
                && checks.stream().anyMatch(check -> check.trade().isEmpty())) {
            throw entry.member(ProductTypes.KEY)
                    .refuse("cannot limit this check, as it is not about the products", "Leave it out.");
        }
        if (selector.complete()) {
            requireComparisons(entry, checks, context);
        }
        AllowanceReader.warn(entry, checks, selector, context.log());
        return checks;
    }

    /** However few they are. */
    public static List<Check> comparisons(Field entry, CheckSelector all, ReadContext context) {
        Field field = entry.without(ProductTypes.KEY);
        CheckSelector selector = all.limitedTo(ProductTypes.of(entry));
        return context.rule(entry.node())
                .map(rule -> own(field, selector, rule))
                .orElseGet(() -> ofType(field, selector));
    }

    /** Limits by type must not leave a check, or a product that it names, without a comparison. */
    private static void requireComparisons(Field field, List<Check> checks, ReadContext context) {
        if (checks.isEmpty()) {
            throw new InputException(
                    field.position(),
                    "this check comes to no comparison, as no product that it could take is left",
                    "Check its 'types' and its engines', or remove it.");
        }
        Set<String> compared = checks.stream()
                .map(Check::productName)
                .collect(Collectors.toCollection(() -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER)));
        field
                .peek("product")
                .filter(names -> !context.isImplied(names.node()) && checks.size() <= MOST_COMPARISONS)
                .stream()
                .flatMap(names -> names.oneOrMore().stream())
                .filter(name -> !compared.contains(name.text()))
                .findFirst()
                .ifPresent(name -> {
                    throw name.refuseText(
                            "but nothing of it is left for this check",
                            "It has expired, or 'types' here or on an engine leaves it out. Name another.");
                });
    }

    private static List<Check> ofType(Field field, CheckSelector selector) {
        return switch (Fields.variant(field, "a check", "type", ANY_KEYS).choice(Type.class)) {
            case INSIDE_INTERVAL -> ValueCheckReader.insideInterval(field, selector);
            case BAND -> ValueCheckReader.band(field, selector);
            case CLOSE_TO -> ValueCheckReader.closeTo(field, selector);
            case MODEL_RANGE -> ValueCheckReader.modelRange(field, selector);
            case CONVERGENCE -> StudyCheckReader.convergence(field, selector);
            case ERROR_TABLE -> StudyCheckReader.errorTable(field, selector);
            case SAMPLING_ERROR -> StudyCheckReader.samplingError(field, selector);
            case MARTINGALE -> LawCheckReader.martingale(field, selector);
            case PARITY -> LawCheckReader.parity(field, selector);
            case BERMUDAN_BOUNDS -> LawCheckReader.bermudanBounds(field, selector);
            case BACKWARD_LOOKING -> LawCheckReader.backwardLooking(field, selector);
            case STRIKE_SHAPE -> LawCheckReader.strikeShape(field, selector);
            case CALIBRATION -> CalibrationCheckReader.read(field, selector);
            case COVERAGE -> coverage(field);
        };
    }

    private static List<Check> coverage(Field field) {
        field.fields("a coverage check", "type");
        return List.of(Coverage.met("every outside price is compared"));
    }

    private static List<Check> own(Field field, CheckSelector selector, OwnCheck.Rule rule) {
        return selector
                .subjects(
                        field.fields("a check", "product", "engine"), CheckSelector.ANY_TRADE, CheckSelector.ANY_ENGINE)
                .stream()
                .<Check>map(subject -> new OwnCheck(subject, rule))
                .toList();
    }

    public static InputException tooMany(Position position) {
        return new InputException(
                position,
                "the checks come to more than " + Figures.count(MOST_COMPARISONS, "comparison"),
                "Split the scenario.");
    }
}

package fmm.input;

import fmm.check.Check;
import fmm.check.value.OwnCheck;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.util.List;

/** Reads one entry of {@code checks} into the comparisons that it stands for. */
final class CheckReader {
    static final int MOST_COMPARISONS = 1_000_000;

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
        CALIBRATION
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

    static List<Check> read(Field field, Scope scope) {
        return switch (Fields.variant(field, "a check", "type", ANY_KEYS).choice(Type.class)) {
            case INSIDE_INTERVAL -> ValueCheckReader.insideInterval(field, scope);
            case BAND -> ValueCheckReader.band(field, scope);
            case CLOSE_TO -> ValueCheckReader.closeTo(field, scope);
            case CONVERGENCE -> StudyCheckReader.convergence(field, scope);
            case ERROR_TABLE -> StudyCheckReader.errorTable(field, scope);
            case SAMPLING_ERROR -> StudyCheckReader.samplingError(field, scope);
            case MARTINGALE -> LawCheckReader.martingale(field, scope);
            case PARITY -> LawCheckReader.parity(field, scope);
            case BERMUDAN_BOUNDS -> LawCheckReader.bermudanBounds(field, scope);
            case BACKWARD_LOOKING -> LawCheckReader.backwardLooking(field, scope);
            case STRIKE_SHAPE -> LawCheckReader.strikeShape(field, scope);
            case CALIBRATION -> CalibrationCheckReader.read(field, scope);
        };
    }

    static List<Check> own(Field field, Scope scope, OwnCheck.Rule rule) {
        return scope.subjects(field.fields("a check", "product", "engine"), Scope.ANY_TRADE, Scope.ANY_ENGINE).stream()
                .<Check>map(subject -> new OwnCheck(subject, rule))
                .toList();
    }

    static InputException tooMany(Position position) {
        return new InputException(
                position,
                "the checks come to more than " + Figures.count(MOST_COMPARISONS, "comparison"),
                "Split the scenario.");
    }
}

package fmm.input.check;

import fmm.check.Check;
import fmm.check.value.OwnCheck;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.util.List;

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

    public static List<Check> read(Field field, CheckSelector selector) {
        return switch (Fields.variant(field, "a check", "type", ANY_KEYS).choice(Type.class)) {
            case INSIDE_INTERVAL -> ValueCheckReader.insideInterval(field, selector);
            case BAND -> ValueCheckReader.band(field, selector);
            case CLOSE_TO -> ValueCheckReader.closeTo(field, selector);
            case CONVERGENCE -> StudyCheckReader.convergence(field, selector);
            case ERROR_TABLE -> StudyCheckReader.errorTable(field, selector);
            case SAMPLING_ERROR -> StudyCheckReader.samplingError(field, selector);
            case MARTINGALE -> LawCheckReader.martingale(field, selector);
            case PARITY -> LawCheckReader.parity(field, selector);
            case BERMUDAN_BOUNDS -> LawCheckReader.bermudanBounds(field, selector);
            case BACKWARD_LOOKING -> LawCheckReader.backwardLooking(field, selector);
            case STRIKE_SHAPE -> LawCheckReader.strikeShape(field, selector);
            case CALIBRATION -> CalibrationCheckReader.read(field, selector);
        };
    }

    public static List<Check> own(Field field, CheckSelector selector, OwnCheck.Rule rule) {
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

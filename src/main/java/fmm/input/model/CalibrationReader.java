package fmm.input.model;

import fmm.calibration.Calibration;
import fmm.calibration.Convention;
import fmm.calibration.Targets;
import fmm.engine.PricingRefusal;
import fmm.input.context.ReadContext;
import fmm.input.csv.CsvFile;
import fmm.input.csv.QuoteFile;
import fmm.input.document.Field;
import fmm.input.document.Fields;
import fmm.input.grammar.Numbers;
import fmm.market.Market;
import fmm.model.Model;
import fmm.numerics.Figures;
import fmm.scenario.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a {@code volatility} that is calibrated to quotes. */
final class CalibrationReader {
    private enum Instruments {
        COTERMINAL,
        CAPLETS
    }

    private enum Holds {
        NORMAL_VOLATILITIES,
        BLACK_VOLATILITIES
    }

    private static final String[] BLACK_KEYS = {"file", "holds", "unit", "extrapolate", "decimal", "date-order", "shift"
    };

    private CalibrationReader() {}

    static boolean isCalibrated(Field volatility) {
        return volatility.isMapping()
                && Stream.of("calibrate", "quotes")
                        .anyMatch(key -> volatility.peek(key).isPresent());
    }

    /** Reads the quotes now, and fits them when it is given the rest of the model. */
    static Function<Model, Calibration> read(Field field, Market market, ReadContext context) {
        boolean caplets = Fields.variant(field, "a calibration", "calibrate", "calibrate", "quotes", "strike")
                        .choice(Instruments.class)
                == Instruments.CAPLETS;
        Fields fields = caplets
                ? field.fields("a calibration to caplets", "calibrate", "quotes", "strike")
                : field.fields("a calibration to co-terminal swaptions", "calibrate", "quotes");
        Double strike = fields.optional("strike")
                .filter(given -> !given.text().equalsIgnoreCase("atm"))
                .map(Numbers::rate)
                .orElse(null);
        Field quotes = fields.required("quotes");
        boolean normal =
                Fields.variant(quotes, "the quotes", "holds", BLACK_KEYS).choice(Holds.class)
                        == Holds.NORMAL_VOLATILITIES;
        Fields source = normal
                ? quotes.fields("normal volatilities", Arrays.copyOf(BLACK_KEYS, BLACK_KEYS.length - 1))
                : quotes.fields("Black volatilities", BLACK_KEYS);
        Convention convention =
                new Convention(normal, source.optional("shift", Numbers::rate).orElse(0.0));
        boolean extrapolates = source.optional("extrapolate", word -> word.word(List.of("flat")))
                .isPresent();
        CsvFile file = context.csv(source);
        Targets targets = new Targets(
                market,
                QuoteFile.read(
                        file,
                        new QuoteFile.Request(
                                convention,
                                ReadContext.unit(source),
                                caplets,
                                strike,
                                market.tenor().schedule())),
                convention,
                extrapolates);
        return model -> {
            try {
                Calibration calibration =
                        Calibration.of(model, caplets ? targets.caplets(strike) : targets.coterminal());
                context.note("The volatilities are calibrated to %s in %s."
                        .formatted(
                                Figures.count(calibration.targets().size(), normal ? "normal quote" : "Black quote"),
                                file.fileName()));
                calibration.notes().forEach(context::note);
                return calibration;
            } catch (PricingRefusal refusal) {
                throw new InputException(
                        quotes.position(),
                        "the calibration to " + file.fileName() + " fails: " + refusal.reason(),
                        refusal.remedy());
            }
        };
    }
}

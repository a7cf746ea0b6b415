package fmm.cli;

import fmm.input.grammar.Numbers;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code --resolution}, for the commands that compare with earlier results. */
final class ResolutionOption {
    @Option(
            names = "--resolution",
            paramLabel = "FRACTION",
            converter = Fraction.class,
            description =
                    "The widest error, as a fraction of a price, that can show a change (default: that of the earlier run's checks on it, or 1%%).")
    private @Nullable Double resolution;

    @Nullable
    Double value() {
        return resolution;
    }

    static final class Fraction implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return Numbers.parse(text)
                    .map(BigDecimal::doubleValue)
                    .filter(value -> value > 0 && value < 1)
                    .orElseThrow(() -> new TypeConversionException(
                            "'" + text + "' is not a fraction above 0 and below 1, such as 2%"));
        }
    }
}

package fmm.cli;

import fmm.numerics.Workers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** {@code --threads}, for every command that prices. */
final class ThreadsOption {

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Count.class,
            description = "How many threads to use (default: all cores). Results do not depend on it.")
    private @Nullable Integer threads;

    int count() {
        return threads == null ? Runtime.getRuntime().availableProcessors() : threads;
    }

    static final class Count implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            int count = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
            if (count < 1 || count > Workers.MOST_THREADS) {
                throw new TypeConversionException(
                        "'" + text + "' is not a whole number from 1 to " + Workers.MOST_THREADS);
            }
            return count;
        }
    }
}

package fmm.input.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuggestionsTest {
    private static final List<String> BAND_KEYS = List.of("type", "product", "low", "high", "pin");

    @ParameterizedTest
    @CsvSource({"tpye, type", "Produkt, product", "min, low", "max, high"})
    void aSlipOrAnotherWordForAKeyIsRecognised(String written, String meant) {
        assertThat(Suggestions.among(written, BAND_KEYS)).startsWith("Did you mean '" + meant + "'? The choices are");
    }

    @ParameterizedTest
    @CsvSource({"currency", "vol"})
    void aWordLikeNoneOfTheChoicesGetsNoGuess(String written) {
        assertThat(Suggestions.among(written, BAND_KEYS)).isEqualTo("The choices are: type, product, low, high, pin.");
    }

    @Test
    void theNearestStandsInForAListTooLongToShow() {
        List<String> book = IntStream.range(0, 100).mapToObj(i -> "trade " + i).toList();
        assertThat(Suggestions.among("trade 42x", book)).isEqualTo("Did you mean 'trade 42'?");
    }
}

package fmm.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.json.JsonMapper;
import fmm.run.RunResult;
import java.io.UncheckedIOException;

/** Writes JSON documents, with the same bytes on every platform. */
public final class Json {
    private Json() {}

    public static String results(RunResult run) {
        return write(ResultsDocument.of(run));
    }

    static String write(Record document) {
        JsonMapper mapper = JsonMapper.builder()
                // Double.toString gives different digits on JDK 17 and on later ones.
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .defaultPropertyInclusion(
                        JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
                .build();
        DefaultPrettyPrinter layout = new DefaultPrettyPrinter(Separators.createDefaultInstance()
                        .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                        .withArrayEmptySeparator(""))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"));
        try {
            return mapper.writer(layout).writeValueAsString(document) + "\n";
        } catch (JsonProcessingException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}

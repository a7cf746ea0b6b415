package fmm;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.scenario.Scenario;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A copy of the worked example, which a test can change. */
public record WorkedExample(Path folder) {
    public static final String SCENARIO = "review.yaml";
    public static final Path ORIGINAL = Path.of("examples", "front-office");

    public static WorkedExample copiedTo(Path folder) {
        return new WorkedExample(Inputs.copy(ORIGINAL, folder));
    }

    /** Fails if nothing changes, so that a test cannot pass on the untouched file. */
    public WorkedExample change(String file, UnaryOperator<String> change) {
        return save(file, text -> change.apply(text).getBytes(StandardCharsets.UTF_8));
    }

    public WorkedExample replace(String file, String old, String replacement) {
        return change(file, text -> text.replace(old, replacement.replace("\\n", "\n")));
    }

    public WorkedExample save(String file, Function<String, byte[]> saving) {
        try {
            byte[] before = Files.readAllBytes(folder.resolve(file));
            byte[] after = saving.apply(new String(before, StandardCharsets.UTF_8));
            assertThat(after).as("the changed " + file).isNotEqualTo(before);
            Files.write(folder.resolve(file), after);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return this;
    }

    public Scenario read() {
        return Inputs.read(folder.resolve(SCENARIO));
    }

    public List<String> problems() {
        return Inputs.problems(folder.resolve(SCENARIO));
    }
}

package fmm.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProblemsTest {
    @Test
    void aDefectInOnePartIsRecordedAndTheNextPartRuns() {
        Problems problems = new Problems();
        List<String> ran = new ArrayList<>();
        problems.isolate(Position.of(Path.of("first.yaml")), () -> ran.get(1));
        problems.isolate(Position.of(Path.of("second.yaml")), () -> ran.add("second"));
        assertThat(ran).containsExactly("second");
        assertThat(problems.list())
                .singleElement()
                .matches(Problem::internal)
                .asString()
                .startsWith("first.yaml: internal error");
    }
}

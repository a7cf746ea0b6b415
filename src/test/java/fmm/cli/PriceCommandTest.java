package fmm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import fmm.Command;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PriceCommandTest {
    @TempDir
    private Path folder;

    @Test
    void printsTheResultsAloneAndRunsNoChecks() throws IOException {
        Path file = Command.write(folder, "s.yaml", Command.SCENARIO + "  - {type: band, low: 1, high: 2}");
        Command run = Command.run("price", file, "--json", "--engine", "pde");
        assertThat(run.status()).isZero();
        JsonNode scenario = new ObjectMapper().readTree(run.out()).at("/scenarios/0");
        assertThat(scenario.get("checks")).isEmpty();
        assertThat(scenario.get("verdict").asText()).isEqualTo("inconclusive");
        assertThat(scenario.get("prices")).hasSize(1);
        assertThat(scenario.at("/prices/0/value").asDouble()).isCloseTo(2.36476309e-4, withinPercentage(0.01));
    }

    @Test
    void marksAMissedToleranceAndStillExitsWithZero() {
        String text = Command.SCENARIO
                .replace("{method: pde}", "{method: pde, tolerance: 1e-14}")
                .replace("end: T3", "end: T2");
        Command run = Command.run("price", Command.write(folder, "s.yaml", text));
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("tolerance missed");
    }

    @Test
    void refusesAnUnknownEngine() {
        Command run = Command.run("price", Command.write(folder, "s.yaml", Command.SCENARIO), "--engine", "pdf");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Did you mean 'pde'?");
    }
}

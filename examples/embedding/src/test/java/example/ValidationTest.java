package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fmm.api.Fmm;
import fmm.api.FmmTests;
import fmm.api.Prices;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ValidationTest {
    @TestFactory
    Stream<DynamicTest> checks() {
        return FmmTests.of(Fmm.create()
                .withPricer("desk", new DeskPricer())
                .withSteps(DeskSteps.class)
                .withReport(Path.of("target/fmm"))
                .validate(Path.of("src/test/fmm")));
    }

    @Test
    void aBondIsDiscountedAtTheForwards() {
        Prices prices = Fmm.create().priceYaml("""
                format: 1
                name: A bond
                market: {tenor: [0, 1Y, 2Y], forwards: 3%}
                model: {volatility: 20%, correlation: 0.8}
                products: {bond: {type: bond, maturity: 2Y}}
                """);
        assertEquals(1 / (1.03 * 1.03), prices.get("bond", "pde").value(), 1e-9);
    }
}

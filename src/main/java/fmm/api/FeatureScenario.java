package fmm.api;

import fmm.check.value.OwnCheck;
import fmm.gherkin.OwnSteps;
import java.util.function.Predicate;

/**
 * The scenario that a feature's steps are building, for steps of your own. Ask for it in their class's constructor. Text
 * is YAML as it would stand in a scenario file, and a mistake in it is reported at the step.
 *
 * <p>Nothing is priced until the last step has run, so a Then step does not assert: it adds a check. A step that throws
 * keeps its scenario from passing.
 */
public final class FeatureScenario {
    private final OwnSteps steps;

    /** For Cucumber alone, which needs it to be public; it is not part of the API. */
    public FeatureScenario(OwnSteps steps) {
        this.steps = steps;
    }

    /** Replaces the market, as with {@code "{tenor: [0, 1Y, 2Y], forwards: 3%}"}. */
    public void setMarket(String yaml) {
        steps.set("market", yaml);
    }

    /** Replaces the model, as with {@code "{volatility: 20%, correlation: 0.5}"}. */
    public void setModel(String yaml) {
        steps.set("model", yaml);
    }

    /** Adds a product, such as {@code "{type: bond, maturity: 2Y}"}. */
    public void addProduct(String name, String yaml) {
        steps.addProduct(name, yaml);
    }

    /** Adds an engine, such as {@code "{method: pde, tolerance: 1e-5}"}. */
    public void addEngine(String name, String yaml) {
        steps.addEngine(name, yaml);
    }

    /** Adds your own pricer as an engine. */
    public void addPricer(String name, Pricer pricer) {
        steps.addPricer(PricerFormula.engine(name, pricer));
    }

    /** Adds one of fmm's checks, such as {@code "{type: parity, engine: pde}"}. */
    public void addCheck(String yaml) {
        steps.addCheck(yaml);
    }

    /**
     * Adds a check of your own on an engine's price of each product that a Then step here is about. The condition
     * is called many times, across the price's uncertainty, and the check is inconclusive if it comes out both ways. One
     * that itself allows for the error passes if it holds at the price. It is inconclusive too if the engine missed its
     * tolerance or too few paths paid.
     *
     * @param statement the condition in words, for the report
     */
    public void addCheck(String statement, String engine, Predicate<Estimate> condition) {
        steps.addRule(
                engine, new OwnCheck.Rule(statement, (value, error) -> condition.test(new Estimate(value, error))));
    }
}

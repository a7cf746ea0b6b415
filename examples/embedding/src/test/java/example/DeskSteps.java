package example;

import fmm.api.FeatureScenario;
import io.cucumber.java.en.Given;
import io.cucumber.java.en.Then;

public final class DeskSteps {
    private final FeatureScenario scenario;

    public DeskSteps(FeatureScenario scenario) {
        this.scenario = scenario;
    }

    @Given("the desk's market")
    public void market() {
        scenario.setMarket("{tenor: {every: 1Y, until: 3Y}, forwards: [3%, 3.2%, 3.4%]}");
        scenario.setModel("{volatility: 20%, correlation: 0.8}");
    }

    @Then("the premium is under the limit of {int}")
    public void underLimit(int limit) {
        scenario.addCheck("under the limit of " + limit, "pde", price -> price.value() + price.error() < limit);
    }
}

package fmm.mutation;

import fmm.engine.Engine;
import fmm.engine.NamedEngine;
import fmm.model.Model;
import fmm.product.Product;
import fmm.run.FaultInjection;
import fmm.scenario.Scenario;

/** One fault in one method. Like a real defect, it is in every engine of that method at once. */
public record Mutant(Fault fault, String method) implements FaultInjection {

    boolean canShowIn(Scenario scenario) {
        return scenario.engines().stream().anyMatch(engine -> reaches(engine.value()))
                && scenario.trades().stream().anyMatch(trade -> fault.canAffect(scenario.model(), trade.product()));
    }

    @Override
    public boolean reaches(NamedEngine engine) {
        return engine.engine().followsModel()
                && engine.engine().method().equals(method)
                && fault.engine(engine.engine()).isPresent();
    }

    @Override
    public Engine engine(Engine engine) {
        return fault.engine(engine).orElseThrow();
    }

    @Override
    public Model model(Model model) {
        return fault.model(model);
    }

    @Override
    public Product product(Product product) {
        return fault.product(product);
    }

    @Override
    public double factor(Model model, Product product) {
        return fault.factor(model, product);
    }

    @Override
    public String toString() {
        return fault.words() + ", in " + method;
    }
}

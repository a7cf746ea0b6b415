package fmm.mutation;

import fmm.engine.Engine;
import fmm.engine.NamedEngine;
import fmm.model.Model;
import fmm.product.Product;
import fmm.run.FaultInjection;
import fmm.scenario.Located;
import fmm.scenario.Scenario;
import fmm.trade.Booking;
import java.util.List;

/** One fault in one method. Like a real defect, it is in every engine of that method at once. */
public record Mutant(Fault fault, String method) implements FaultInjection {

    boolean canShowIn(Scenario scenario) {
        List<NamedEngine> reached = scenario.engines().stream()
                .map(Located::value)
                .filter(this::reaches)
                .toList();
        return scenario.trades().stream()
                .anyMatch(trade -> reached.stream()
                                .anyMatch(engine ->
                                        engine.takes(trade) && fault.canReach(engine.engine(), trade.product()))
                        && fault.canAffect(scenario.environment(), trade));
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
    public Booking booking(Booking booking) {
        return fault.booking(booking);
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

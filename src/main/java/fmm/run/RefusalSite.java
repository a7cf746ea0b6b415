package fmm.run;

import fmm.check.Check;
import fmm.engine.NamedEngine;
import fmm.engine.PricingRefusal;
import fmm.scenario.InputException;
import fmm.scenario.Located;
import fmm.scenario.Position;
import fmm.trade.Trade;
import java.util.Objects;
import java.util.function.Supplier;

/** The place in the input that an engine's refusal is about, and the words that lead up to its reason. */
record RefusalSite(Position position, Supplier<String> context) {
    static RefusalSite of(Located<Check> located, ModelCase modelCase) {
        Check check = located.value();
        return new RefusalSite(
                modelCase.siteOf(located),
                () -> "the %s check of '%s' by '%s' cannot run%s"
                        .formatted(check.type(), check.productName(), check.engineName(), modelCase.under()));
    }

    static RefusalSite stopped(Located<NamedEngine> engine, ModelCase modelCase) {
        if (modelCase.own() != null) {
            return cannotPrice(engine, modelCase.trades().get(0), modelCase);
        }
        return new RefusalSite(
                engine.position(), () -> "engine '" + engine.value().name() + "' stopped" + modelCase.under());
    }

    /** For one trade's own case. */
    static RefusalSite cannotFit(ModelCase modelCase) {
        return new RefusalSite(
                Objects.requireNonNull(modelCase.own()).position(),
                () -> "'%s' cannot be calibrated%s"
                        .formatted(modelCase.trades().get(0).name(), modelCase.under()));
    }

    static RefusalSite cannotPrice(Located<NamedEngine> engine, Trade trade, ModelCase modelCase) {
        return new RefusalSite(
                modelCase.siteOf(engine),
                () -> "engine '%s' cannot price '%s'%s"
                        .formatted(engine.value().name(), trade.name(), modelCase.under()));
    }

    /** @throws InputException if the work is refused */
    <T> T get(Supplier<T> work) {
        try {
            return work.get();
        } catch (PricingRefusal refusal) {
            throw new InputException(position, context.get() + ": " + refusal.reason(), refusal.remedy());
        }
    }

    void run(Runnable work) {
        get(() -> {
            work.run();
            return true;
        });
    }
}

package fmm.run;

import fmm.check.Check;
import fmm.engine.NamedEngine;
import fmm.engine.PricingRefusal;
import fmm.product.Trade;
import fmm.scenario.InputException;
import fmm.scenario.Located;
import fmm.scenario.Position;
import java.util.function.Supplier;

/** The place in the input that an engine's refusal is about, and the words that lead up to its reason. */
record Blame(Position position, Supplier<String> context) {
    static Blame of(Located<Check> located, Setting setting) {
        Check check = located.value();
        return new Blame(
                located.position(),
                () -> "the %s check of '%s' by '%s' cannot run%s"
                        .formatted(check.type(), check.productName(), check.engineName(), setting.under()));
    }

    static Blame stopped(Located<NamedEngine> engine, Setting setting) {
        return new Blame(engine.position(), () -> "engine '" + engine.value().name() + "' stopped" + setting.under());
    }

    static Blame cannotPrice(Located<NamedEngine> engine, Trade trade, Setting setting) {
        return new Blame(
                engine.position(),
                () -> "engine '%s' cannot price '%s'%s"
                        .formatted(engine.value().name(), trade.name(), setting.under()));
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

package fmm.scenario;

import fmm.calibration.Calibrator;
import fmm.check.Check;
import fmm.engine.NamedEngine;
import fmm.product.Option;
import fmm.quote.MarketFormulaEngine;
import fmm.trade.Trade;
import java.util.List;
import java.util.Locale;

/**
 * Another market or model, under which a scenario's trades are priced again. They keep their strikes.
 *
 * @param description what was changed, for people
 * @param checks the scenario's that compare engines, and those on its own calibration
 */
public record Variant(Label label, String description, Environment environment, List<Located<Check>> checks) {
    public enum Kind {
        /** A change to the scenario's market or model. */
        STRESS,
        /** Another whole model of the same market. */
        CHALLENGER
    }

    public record Label(Kind kind, String name) {
        /** In a check's title, after "under". */
        public String title() {
            return kind == Kind.STRESS ? name : "the challenger " + name;
        }

        /** In a sentence. */
        public String words() {
            return "the " + kind.name().toLowerCase(Locale.ROOT) + " '" + name + "'";
        }
    }

    public String name() {
        return label.name();
    }

    public boolean is(Kind kind) {
        return label.kind() == kind;
    }

    public Variant with(List<Located<Check>> others) {
        return new Variant(label, description, environment, others);
    }

    public Variant with(Environment other) {
        return new Variant(label, description, other, checks);
    }

    /** Outside prices say nothing of it, and an option's quoted price only of a stress that is fitted to the quotes again. */
    public boolean isPricedBy(NamedEngine engine, Trade trade) {
        Calibrator calibrator = environment.calibrator();
        return engine.engine().followsModel()
                && (!(engine.engine() instanceof MarketFormulaEngine && trade.product() instanceof Option)
                        || (is(Kind.STRESS) && calibrator != null && calibrator.keepsFit()));
    }
}

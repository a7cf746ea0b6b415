package fmm.check.value;

import fmm.check.Check;
import fmm.check.Evidence;
import fmm.check.Judgement;
import fmm.check.Subject;
import fmm.trade.Trade;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A check compares every outside price, and no row of a trade list or a price file was passed over. That is known only at the end
 * of a run, so the one that a scenario holds is then replaced by one for each gap.
 *
 * @param subject null unless the gap is a price of one of the scenario's trades
 */
public record Coverage(
        String productName, String engineName, @Nullable Subject subject, boolean holds, String finding)
        implements Check {
    public static final String TYPE = "coverage";

    private static final String ALL_CHECKS = "all checks";

    public static Coverage met(String finding) {
        return new Coverage("all trades", ALL_CHECKS, null, true, finding);
    }

    public static Coverage uncompared(Subject subject, String finding) {
        return new Coverage(subject.trade().name(), subject.engine().name(), subject, false, finding);
    }

    /** @param source the engine or the file that has the row */
    public static Coverage unseen(String product, String source, String finding) {
        return new Coverage(product, source, null, false, finding);
    }

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public Optional<Trade> trade() {
        return Optional.ofNullable(subject).map(Subject::trade);
    }

    public Judgement judgement() {
        return Judgement.of(holds, finding, List.of());
    }

    @Override
    public Judgement judge(Evidence evidence) {
        return judgement();
    }

    @Override
    public List<Subject> looksAt() {
        return List.of();
    }
}

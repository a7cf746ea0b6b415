package fmm.check.value;

import fmm.check.Demand;
import fmm.check.Evidence;
import fmm.check.Measurement;
import fmm.check.Subject;
import fmm.engine.Price;
import fmm.engine.SamplingEngine;
import java.util.List;
import java.util.Optional;

/** A check that a quantity lies in a range; see {@link RangeJudge}. */
public interface RangeCheck extends QuantityCheck {
    /** Half the range, were it centred on this value. */
    double roomAround(double value);

    @Override
    default int falseAlarmShares() {
        // Two simulations' half-widths are added, which covers their difference at one share's confidence.
        return !pin()
                        && witnesses().stream()
                                .anyMatch(witness -> witness.engine().engine() instanceof SamplingEngine)
                ? 1
                : 0;
    }

    @Override
    default List<Demand> demands(Evidence pilot) {
        List<Subject> uncertain = witnesses().stream()
                .filter(witness -> !pin() && quantity().source(pilot, witness).totalError() > 0)
                .toList();
        return uncertain.stream()
                .map(witness -> {
                    Price source = quantity().source(pilot, witness);
                    Optional<Measurement> found = quantity().measure(pilot, witness);
                    double room = roomAround(found.map(Measurement::value).orElse(0.0)) / uncertain.size();
                    return new Demand(
                            quantity().request(witness),
                            RangeJudge.goal(
                                    found, source, room, subject().trade().notional(), pilot.missProbability()));
                })
                .toList();
    }
}

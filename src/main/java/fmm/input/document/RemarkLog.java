package fmm.input.document;

import fmm.scenario.Position;
import fmm.scenario.Problem;
import fmm.scenario.Remarks;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Collects a scenario's remarks while it is read. One that is made twice is kept once. */
public final class RemarkLog {
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<Remarks.PassedOver> passedOver = new LinkedHashSet<>();

    public void note(String note) {
        notes.add(note);
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Worded as a refusal is, but with the file's bare name: results hold no path. */
    public void warn(Position position, String cause, String remedy) {
        warn(position.inFolder() + ": " + new Problem(position, cause, remedy).message());
    }

    public void passOver(String product, Position position, String reason) {
        passedOver.add(new Remarks.PassedOver(product, position, reason));
    }

    public Remarks soFar() {
        return new Remarks(List.copyOf(notes), List.copyOf(warnings), List.copyOf(passedOver));
    }
}

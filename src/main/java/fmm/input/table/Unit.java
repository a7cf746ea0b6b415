package fmm.input.table;

import fmm.input.caption.Sense;
import fmm.input.document.Field;
import fmm.input.grammar.Numbers;
import fmm.numerics.Figures;
import fmm.scenario.Position;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a bare number in a file is counted in. A cell that carries its own unit keeps it. */
public enum Unit {
    DECIMAL("", Sense.DECIMAL),
    PERCENT("%", Sense.PERCENT),
    BP("bp", Sense.BASIS_POINTS);

    /** With no unit stated, a rate above this may as well be in percent. */
    public static final double LARGEST_BARE_RATE = 0.15;

    /** Rates that are bare decimals beyond these are so rare that small percentages are as likely. */
    private static final double LOWEST_USUAL_RATE = -0.015;

    private static final double HIGHEST_USUAL_RATE = 0.08;

    private static final Pattern IN_HEADING = Pattern.compile(
            "(?i)(?<percent>%|(?<!\\p{L})(?:per ?cent|pct)(?!\\p{L}))|(?<!\\p{L})(?:(?<bp>bps?|bpvol|basis.points?)|decimals?)(?!\\p{L})");

    private final String suffix;

    private final Sense sense;

    Unit(String suffix, Sense sense) {
        this.suffix = suffix;
        this.sense = sense;
    }

    public Sense sense() {
        return sense;
    }

    static Unit of(Sense sense) {
        return Stream.of(values())
                .filter(unit -> unit.sense == sense)
                .findFirst()
                .orElseThrow();
    }

    /** What a bare 1 is. */
    public double size() {
        return Numbers.parse("1" + suffix).orElseThrow().doubleValue();
    }

    /** As {@link #apply} for a curve's rate, with a warning where a bare one may well be in percent. */
    public static double rate(@Nullable Unit stated, Field cell, TableFile file) {
        double rate = Numbers.any(apply(stated, cell, LARGEST_BARE_RATE));
        if (stated == null
                && (rate < LOWEST_USUAL_RATE || rate > HIGHEST_USUAL_RATE)
                && !Numbers.hasUnit(cell.text())
                && inHeading(cell.name()).isEmpty()) {
            file.log()
                    .warn(
                            Position.of(cell.position().file()),
                            "its rates have no unit, and as decimals some are %s"
                                    .formatted(
                                            rate < 0
                                                    ? "below " + Figures.percent(LOWEST_USUAL_RATE)
                                                    : "above " + Figures.percent(HIGHEST_USUAL_RATE)),
                            "Set 'unit: percent' or 'decimal' beside 'file'.");
        }
        return rate;
    }

    /**
     * The cell with its unit written out. Without a stated one, the column's heading may give it.
     *
     * @param largestBare beyond which a number without any unit is ambiguous
     */
    public static Field apply(@Nullable Unit stated, Field cell, double largestBare) {
        if (Numbers.parse(cell.text()).isEmpty() || Numbers.hasUnit(cell.text())) {
            return cell;
        }
        Unit headed = inHeading(cell.name()).orElse(null);
        if (stated != null && headed != null && stated != headed) {
            throw cell.refuse(
                    "is not in the scenario's 'unit: " + Field.spelling(stated) + "'", "Correct one of the two.");
        }
        Unit unit = stated == null ? headed : stated;
        if (unit == null && Math.abs(Numbers.any(cell)) > largestBare) {
            throw cell.refuseText(
                    "which is ambiguous without a unit: as a decimal it means " + Figures.percent(Numbers.any(cell)),
                    "Set 'unit: percent', 'bp' or 'decimal' beside 'file'.");
        }
        return unit == null ? cell : cell.withText(cell.text() + unit.suffix);
    }

    public static Optional<Unit> inHeading(String heading) {
        Matcher said = IN_HEADING.matcher(heading);
        return said.find()
                ? Optional.of(said.group("percent") != null ? PERCENT : said.group("bp") != null ? BP : DECIMAL)
                : Optional.empty();
    }
}

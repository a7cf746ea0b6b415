package fmm.input.table;

import fmm.input.document.Field;
import fmm.input.grammar.Numbers;
import fmm.numerics.Figures;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a bare number in a file is counted in. A cell that carries its own unit keeps it. */
public enum Unit {
    DECIMAL(""),
    PERCENT("%"),
    BP("bp");

    /** With no unit stated, a rate above this may as well be in percent. */
    public static final double LARGEST_BARE_RATE = 0.15;

    private static final Pattern IN_BASIS_POINTS = Pattern.compile("\\bbps?\\b", Pattern.CASE_INSENSITIVE);

    private final String suffix;

    Unit(String suffix) {
        this.suffix = suffix;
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
        return Optional.ofNullable(
                heading.contains("%")
                        ? PERCENT
                        : IN_BASIS_POINTS.matcher(heading).find() ? BP : null);
    }
}

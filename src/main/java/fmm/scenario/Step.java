package fmm.scenario;

import java.util.List;
import java.util.Set;

/**
 * A Gherkin step, as the report shows it.
 *
 * @param text with its keyword
 * @param checks where the checks that it added were written: in the step itself, or in a scenario file
 */
public record Step(String text, List<List<String>> table, Set<Position> checks) {}

package fmm.scenario;

import java.util.function.Supplier;

/**
 * A scenario that has been found but not yet read in full, so that one which the tags exclude cannot spoil a run.
 *
 * @param tagsKnown false if they could not be read, so that they must not exclude it
 * @param reader throws {@link InputException} if the scenario is refused
 */
public record Candidate(Scenario.Heading heading, boolean tagsKnown, Supplier<Scenario> reader) {}

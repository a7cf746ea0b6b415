package fmm.suite;

import fmm.engine.external.PlugInEngine;
import fmm.gherkin.Glue;
import java.util.List;

/** What a Java caller adds to fmm's own steps and engines. */
public record Extensions(Glue glue, List<PlugInEngine> pricers) {
    public static final Extensions NONE = new Extensions(Glue.STANDARD, List.of());
}

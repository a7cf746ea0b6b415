package fmm.engine.montecarlo.path;

import fmm.engine.Flaw;

/** How paths take a time step. */
public record Stepping(Scheme scheme, Flaw flaw) {}

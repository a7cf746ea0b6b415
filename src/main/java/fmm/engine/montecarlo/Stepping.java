package fmm.engine.montecarlo;

import fmm.engine.Flaw;

/** How paths take a time step. */
record Stepping(Scheme scheme, Flaw flaw) {}

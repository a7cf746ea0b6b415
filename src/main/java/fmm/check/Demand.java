package fmm.check;

import fmm.engine.Goal;

/** How precise one value must be for a check to conclude. */
public record Demand(Request request, Goal goal) {}

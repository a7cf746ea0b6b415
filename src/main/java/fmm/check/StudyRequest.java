package fmm.check;

import fmm.engine.Refinement;

/** A grid engine's solutions at several resolutions, which a check needs. */
public record StudyRequest(Subject subject, Refinement refinement) {}

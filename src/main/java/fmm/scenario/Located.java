package fmm.scenario;

/** A part of a scenario, with where it was written. */
public record Located<T>(T value, Position position) {}

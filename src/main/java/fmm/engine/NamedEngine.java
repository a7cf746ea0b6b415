package fmm.engine;

/** An engine under the name that a scenario gave it. */
public record NamedEngine(String name, Engine engine) {}

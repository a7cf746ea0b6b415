package fmm.scenario;

import fmm.trade.Environment;

/**
 * Another market or model, under which a scenario's engines are compared again. The trades keep their strikes.
 *
 * @param description what was changed, for people
 */
public record Stress(String name, String description, Environment environment) {}

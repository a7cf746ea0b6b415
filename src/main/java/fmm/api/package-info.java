/**
 * fmm's public Java API. Every other package is internal, and may change in any release.
 *
 * <p>{@link fmm.api.Fmm} prices and validates, and {@link fmm.api.FmmTests} turns a validation into JUnit tests. A {@link
 * fmm.api.Pricer} plugs in as an engine, and Cucumber steps of your own work through a {@link fmm.api.FeatureScenario}.
 */
@API(status = API.Status.STABLE)
@NullMarked
package fmm.api;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

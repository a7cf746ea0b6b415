/** A Bermudan's exercise rule and hedge, and what the rule loses on each path. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.engine.montecarlo.exercise;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

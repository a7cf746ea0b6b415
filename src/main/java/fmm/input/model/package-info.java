/** Reads a model, and the stresses that change it. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.input.model;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

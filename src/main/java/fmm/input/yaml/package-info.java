/** YAML files to documents. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.input.yaml;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

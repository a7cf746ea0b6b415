/** Finds the scenarios in files and folders, and chooses among them by tag. */
@API(status = API.Status.INTERNAL)
@NullMarked
package fmm.suite;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;

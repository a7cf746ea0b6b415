package fmm.spark;

import fmm.engine.Cluster;
import java.util.List;

/** What comes back for a bundle. Whatever would only happen again on another executor is a reply, so that Spark does not retry it. */
sealed interface Reply {
    /** @param by with this bundle's work alone */
    record Results(List<Object> results, Cluster.Executor by) implements Reply {}

    /** The executors cannot do it. */
    record Failure(String message) implements Reply {}

    /** An internal error, as a local run would have had too. */
    record Defect(String description) implements Reply {}
}

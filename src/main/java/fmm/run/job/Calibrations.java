package fmm.run.job;

import fmm.calibration.Calibration;
import fmm.calibration.Fitting;
import fmm.engine.Cluster;
import fmm.engine.Execution;
import fmm.engine.Price;
import fmm.engine.Task;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;

/** Has the fits of single trades done: each when it is asked for, or ahead of that on a cluster. */
public final class Calibrations {
    private record Repriced(Job.Pricing job, Done<List<Price>> done) {}

    /** @param repriced under the fitted model, which its calibration check will ask for */
    private record Fit(Calibration calibration, List<Repriced> repriced) {}

    private record Calibrating(Fitting fitting, double seconds) implements Task<Attempt<Fit>> {
        @Override
        public Attempt<Fit> run(Execution execution) {
            List<Repriced> all = new ArrayList<>();
            return Attempt.of(() -> {
                Calibration calibration = fitting.solve().polished((engine, model, products) -> {
                    Job.Pricing job = Job.Pricing.of(engine, model, products);
                    Done<List<Price>> done = Done.timing(() -> job.run(execution));
                    all.add(new Repriced(job, done));
                    return done.result();
                });
                return new Fit(
                        calibration,
                        all.stream()
                                .filter(each -> each.job().model().equals(calibration.fitted()))
                                .toList());
            });
        }
    }

    private final JobQueue jobs;
    /** By the very fitting, as equal ones may name their files differently. */
    private final IdentityHashMap<Fitting, Attempt<Fit>> ahead = new IdentityHashMap<>();

    /** Returns when a cluster, if there is one, has done them. */
    public Calibrations(List<Fitting> fittings, JobQueue jobs, Execution execution) {
        this.jobs = jobs;
        Cluster cluster = execution.cluster();
        List<Calibrating> tasks = fittings.stream()
                .filter(fitting -> cluster != null && fitting.option() != null)
                .map(fitting -> new Calibrating(fitting, fitting.expectedSeconds()))
                .toList();
        if (cluster != null && !tasks.isEmpty()) {
            List<Attempt<Fit>> fits =
                    cluster.run(tasks, share -> execution.progress().report("calibrating on the cluster", share));
            IntStream.range(0, tasks.size()).forEach(i -> ahead.put(tasks.get(i).fitting(), fits.get(i)));
        }
    }

    /** For any thread. It throws a {@link PricingRefusal} if the quotes are missing or out of reach. */
    public Calibration of(Fitting fitting, Execution execution) {
        Attempt<Fit> attempt = ahead.get(fitting);
        if (attempt == null) {
            return fitting.solve().polished(jobs.repricer(execution));
        }
        attempt.get().repriced().forEach(each -> jobs.keep(each.job(), each.done()));
        return attempt.get().calibration();
    }
}

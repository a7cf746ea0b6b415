package fmm.archive;

import java.io.IOException;
import java.util.concurrent.Semaphore;

/** Lets a short piece of work finish although the process is told to stop. */
final class Uninterrupted {
    interface Work {
        void run() throws IOException;
    }

    private Uninterrupted() {}

    static void run(Work work) throws IOException {
        Semaphore finished = new Semaphore(0);
        Thread waiter = new Thread(finished::acquireUninterruptibly);
        try {
            Runtime.getRuntime().addShutdownHook(waiter);
        } catch (IllegalStateException stopping) {
            throw new IOException("the run was stopped", stopping);
        }
        try {
            work.run();
        } finally {
            finished.release();
        }
    }
}

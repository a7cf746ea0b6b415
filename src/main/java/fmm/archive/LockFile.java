package fmm.archive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Keeps other runs out while one changes a folder. The system releases the lock of a run that is killed. */
final class LockFile {
    private LockFile() {}

    /** Synchronized, because the system's locks belong to the whole process. */
    static synchronized void holding(Path file, Uninterrupted.Work work) throws IOException {
        while (true) {
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                // A byte in it means that its last holder has removed it, and that others now lock a new file.
                if (!lock(channel) || channel.size() == 0) {
                    try {
                        work.run();
                        return;
                    } finally {
                        Files.deleteIfExists(file);
                        retire(channel);
                    }
                }
                if (Files.exists(file) && Files.size(file) > 0) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }

    /** False on a file system without locks, where a report is still better than none. */
    private static boolean lock(FileChannel channel) {
        try {
            return channel.lock().isValid();
        } catch (IOException unsupported) {
            return false;
        }
    }

    private static void retire(FileChannel channel) {
        try {
            channel.write(ByteBuffer.allocate(1));
        } catch (IOException full) {
            // A waiting run then goes ahead on the old file, and finds the disk full too.
        }
    }
}

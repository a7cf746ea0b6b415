package fmm.archive;

import fmm.gherkin.CucumberGist;
import fmm.report.Content;
import fmm.report.Digests;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Whether a stored file says what one that is made now says. */
final class Likeness {
    private Likeness() {}

    static boolean isCucumbers(String name) {
        return name.equals(Outputs.CUCUMBER_JSON) || name.equals(Outputs.CUCUMBER_MESSAGES);
    }

    /** Where they differ, in words; empty if they do not. */
    static Optional<String> difference(String name, byte[] stored, Content made) {
        try {
            if (isCucumbers(name)) {
                return gist(stored).equals(gist(bytes(made)))
                        ? Optional.empty()
                        : Optional.of("its steps or their outcomes differ");
            }
            if (name.endsWith(".xlsx")) {
                byte[] again = bytes(made);
                // Two Javas may compress the same parts differently.
                return Arrays.equals(stored, again) || parts(stored).equals(parts(again))
                        ? Optional.empty()
                        : Optional.of("its sheets or their cells differ");
            }
            Matching matching = new Matching(stored);
            made.writeTo(matching);
            return matching.differs || matching.matched < stored.length
                    ? Optional.of("it differs first on line " + matching.line)
                    : Optional.empty();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private static List<String> gist(byte[] file) {
        return CucumberGist.of(new String(file, StandardCharsets.UTF_8));
    }

    private static byte[] bytes(Content content) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        content.writeTo(out);
        return out.toByteArray();
    }

    /** Each part's name and hash; none if it is no archive. */
    private static List<String> parts(byte[] archive) {
        List<String> parts = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.add(
                        entry.getName() + " " + Digests.whileWriting(zip::transferTo, OutputStream.nullOutputStream()));
            }
            return parts;
        } catch (IOException | IllegalArgumentException damaged) {
            return List.of();
        }
    }

    /** Follows the stored bytes while the new ones are written, so that a large file is not held twice. */
    private static final class Matching extends OutputStream {
        private final byte[] stored;
        private int matched;
        private int line = 1;
        private boolean differs;

        Matching(byte[] stored) {
            this.stored = stored;
        }

        @Override
        public void write(int value) {
            differs |= matched == stored.length || stored[matched] != (byte) value;
            if (!differs && stored[matched++] == '\n') {
                line++;
            }
        }

        @Override
        public void write(byte[] bytes, int from, int length) {
            for (int i = from; i < from + length; i++) {
                write(bytes[i]);
            }
        }
    }
}

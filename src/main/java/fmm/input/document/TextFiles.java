package fmm.input.document;

import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Reads input files as text. */
public final class TextFiles {
    public static final int LARGEST_FILE = 64 << 20;

    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private TextFiles() {}

    /** @param askedAt where the file was named, which is where a missing file is reported */
    public static String read(Path file, Position askedAt) {
        byte[] bytes = bytes(file, askedAt);
        ByteBuffer buffer = ByteBuffer.wrap(bytes);
        try {
            String text = StandardCharsets.UTF_8.newDecoder().decode(buffer).toString();
            return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
        } catch (CharacterCodingException malformed) {
            int line = 1
                    + (int) IntStream.range(0, buffer.position())
                            .filter(i -> bytes[i] == '\n')
                            .count();
            throw new InputException(new Position(file, line), "the text is not UTF-8", "Save the file as UTF-8.");
        }
    }

    private static byte[] bytes(Path file, Position askedAt) {
        String what = askedAt.file().equals(file) ? "the file" : "'" + file.getFileName() + "'";
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    askedAt,
                    what + (Files.exists(file) ? " is not a regular file" : " does not exist"),
                    "Check the path; one inside a file is relative to that file.");
        }
        try {
            if (Files.size(file) > LARGEST_FILE) {
                throw new InputException(askedAt, what + " is larger than 64 MB", "Split it.");
            }
            return Files.readAllBytes(file);
        } catch (IOException unreadable) {
            throw new InputException(askedAt, what + " cannot be read", "Check its permissions.");
        }
    }
}

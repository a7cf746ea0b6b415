package fmm.input.document;

import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Turns a file's bytes into text. */
final class Encodings {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private Encodings() {}

    static String decode(byte[] bytes, Path file) {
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
}

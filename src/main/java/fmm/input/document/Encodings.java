package fmm.input.document;

import fmm.scenario.InputException;
import fmm.scenario.Position;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Turns a file's bytes into text with plain line ends, spaces and minus signs. It reads UTF-8, UTF-16 and UTF-32, and
 * takes a byte that is not UTF-8 for Windows-1252.
 */
public final class Encodings {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final String REMEDY = "Save the file as UTF-8 text; from a spreadsheet, as 'CSV UTF-8'.";

    /** Western text never has so many accented letters in a row, and other alphabets nearly always do. */
    private static final int FOREIGN_RUN = 4;

    private static final int FIRST_COMBINING_MARK = 0x300;

    private Encodings() {}

    /** Whether the bytes are of a workbook, or of something that is often saved in place of one. */
    public static boolean isSpreadsheet(byte[] bytes) {
        return start(bytes).equals("504b0304") || isOldSpreadsheet(bytes);
    }

    public static boolean isOldSpreadsheet(byte[] bytes) {
        return start(bytes).equals("d0cf11e0");
    }

    private static String start(byte[] bytes) {
        return HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    }

    static String decode(byte[] bytes, Path file) {
        if (isSpreadsheet(bytes)) {
            throw new InputException(Position.of(file), "this is a spreadsheet or an archive, and not text", REMEDY);
        }
        String text = wideCharset(start(bytes))
                .map(charset -> new String(bytes, charset))
                .orElseGet(() -> narrow(bytes, file));
        int unreadable = text.indexOf('\0');
        if (unreadable >= 0) {
            throw new InputException(
                    position(file, text.substring(0, unreadable)), "the text holds a NUL character", REMEDY);
        }
        return plain(text);
    }

    /** For text that is decoded already. */
    public static String plain(String text) {
        // The normaliser would copy even a large file that it has nothing to do in.
        boolean mayCombine = text.chars().anyMatch(c -> c >= FIRST_COMBINING_MARK);
        return (mayCombine ? Normalizer.normalize(text, Normalizer.Form.NFC) : text)
                .replace("\uFEFF", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('\u2009', ' ')
                .replace('\u2212', '-');
    }

    /** By the byte-order mark, or by where the zero bytes of two plain letters fall. */
    private static Optional<Charset> wideCharset(String start) {
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (start.startsWith("fffe") || start.matches("((?!00)..00){2}")) {
            return Optional.of(StandardCharsets.UTF_16LE);
        }
        return start.startsWith("feff") || start.matches("(00(?!00)..){2}")
                ? Optional.of(StandardCharsets.UTF_16BE)
                : Optional.empty();
    }

    private static String narrow(byte[] bytes, Path file) {
        String asUtf8 = new String(bytes, StandardCharsets.UTF_8);
        return asUtf8.indexOf('\uFFFD') < 0 ? asUtf8 : partlyWestern(bytes, file);
    }

    private static String partlyWestern(byte[] bytes, Path file) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        while (decoder.decode(in, out, true).isError()) {
            int at = in.position();
            String western = new String(bytes, at, 1, WESTERN);
            if (western.equals("\uFFFD")
                    || IntStream.range(at, at + FOREIGN_RUN).allMatch(i -> i < bytes.length && bytes[i] < 0)) {
                throw new InputException(
                        position(file, out.flip().toString()),
                        "the text is in an encoding other than UTF-8, UTF-16 or Windows-1252",
                        REMEDY);
            }
            out.put(western);
            in.position(at + 1);
        }
        return out.flip().toString();
    }

    private static Position position(Path file, String before) {
        return new Position(
                file, 1 + (int) before.chars().filter(c -> c == '\n').count());
    }
}

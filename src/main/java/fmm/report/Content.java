package fmm.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/** A file's bytes, made as they are written: a large book's files need not fit in memory. */
public interface Content {
    /** It leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;

    /** Likewise for characters. */
    interface Text {
        void writeTo(Writer out) throws IOException;
    }

    static Content of(byte[] bytes) {
        return out -> out.write(bytes);
    }

    static Content of(String text) {
        return of(text.getBytes(StandardCharsets.UTF_8));
    }

    /** In UTF-8. */
    static Content ofText(Text text) {
        return out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            text.writeTo(writer);
            writer.flush();
        };
    }
}

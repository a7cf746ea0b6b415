package fmm.report;

import static org.assertj.core.api.Assertions.assertThat;

import fmm.input.xlsx.Workbook;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;

class WorkbookWriterTest {
    private static byte[] written(Consumer<WorkbookWriter> filling) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        WorkbookWriter.write(out, filling);
        return out.toByteArray();
    }

    private static void table(WorkbookWriter workbook, String name, int columns, int rows) {
        SheetWriter sheet = new SheetWriter(
                workbook,
                name,
                IntStream.range(0, columns).mapToObj(i -> "c" + i).toList());
        for (int i = 0; i < rows; i++) {
            sheet.row().text("x");
        }
        sheet.finish();
    }

    @Test
    void eachSheetStatesItsOwnSize() throws IOException {
        byte[] file = written(workbook -> {
            table(workbook, "Empty", 3, 0);
            table(workbook, "Wide", 28, 5);
            table(workbook, "Long", 1, 1_000_002);
        });
        List<String> sizes = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(file))) {
            while (zip.getNextEntry() != null) {
                Pattern.compile("<dimension ref=\"(.*?)\"")
                        .matcher(new String(zip.readNBytes(500), StandardCharsets.UTF_8))
                        .results()
                        .forEach(found -> sizes.add(found.group(1)));
            }
        }
        assertThat(sizes).containsExactly("A1:C1", "A1:AB6", "A1:A1000001", "A1:A3");
    }

    @Test
    void anyTextAndNumberIsReadBack() throws IOException {
        byte[] file = written(workbook -> {
            SheetWriter sheet = new SheetWriter(workbook, "Odd", List.of("a", "b", "c", "d"));
            sheet.row()
                    .text("<a & b>\u0001\uD83D\uDE00")
                    .text(" =1")
                    .number(Double.NaN, "General")
                    .number(-1.25e-7, "General");
            sheet.finish();
        });
        Workbook workbook = new Workbook(file, Path.of("odd.xlsx"));
        List<List<String>> rows = new ArrayList<>();
        workbook.read(workbook.sheets().get(0), line -> rows.add(line.cells()));
        assertThat(rows.get(1)).startsWith("<a & b>\uD83D\uDE00", "=1", "NaN");
        assertThat(Double.parseDouble(rows.get(1).get(3))).isEqualTo(-1.25e-7);
    }
}

package diagonal.io.importing;

import static diagonal.Fixtures.B;
import static diagonal.Fixtures.ENGLISH;
import static diagonal.Fixtures.FRENCH;
import static diagonal.Fixtures.failure;
import static diagonal.Fixtures.kinds;
import static diagonal.Fixtures.ratios;
import static diagonal.Fixtures.triangle;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import diagonal.cli.CommandBench;
import diagonal.core.Maps;
import diagonal.core.NoticeKind;
import diagonal.core.Progress;
import diagonal.core.Result;
import diagonal.core.triangle.Basis;
import diagonal.core.triangle.Measure;
import diagonal.core.triangle.Triangle;
import diagonal.exhibit.Defaults;
import diagonal.io.FileNotice;
import diagonal.io.importing.decision.ImportNotice;
import diagonal.io.rolling.Refresh;
import diagonal.io.sheet.Book;
import diagonal.io.sheet.Books;
import diagonal.io.sheet.TextSheets;
import diagonal.study.CellChange;
import diagonal.study.Segment;
import diagonal.study.Study;
import diagonal.valuation.Valuation;
import diagonal.valuation.close.Signing;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbookType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class FormatsTest extends CommandBench {

    private Path workbook(Workbook workbook, String name) throws IOException {
        Imports.write(workbook.createSheet("Motor"), 1, "Cumulative paid", triangle(B));
        workbook.getSheetAt(0).getRow(3).getCell(2).setCellFormula("B4+80");
        workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
        return Imports.save(workbook, folder.resolve(name));
    }

    private static Triangle only(Book book) {
        return Imports.blocks(book).get(0).triangle().orElseThrow().triangle();
    }

    private NoticeKind problem(byte[] bytes) throws IOException {
        return failure(Books.open(Files.write(folder.resolve("bad.xlsx"), bytes), "", Progress.IGNORED));
    }

    @Test
    void workbooksAreReadByTheirContentAndFormulasByTheirValue() throws IOException {
        assertEquals(triangle(B), only(Imports.open(workbook(new XSSFWorkbook(), "a.xlsx"))));
        assertEquals(triangle(B), only(Imports.open(workbook(new XSSFWorkbook(XSSFWorkbookType.XLSM), "a.xlsm"))));
        assertEquals(triangle(B), only(Imports.open(workbook(new HSSFWorkbook(), "misnamed.csv"))));
    }

    @Test
    void datesAndErrorCells() throws IOException {
        XSSFWorkbook workbook = new XSSFWorkbook();
        Imports.write(workbook.createSheet("Motor"), 0, "Paid", triangle(B));
        CellStyle dates = workbook.createCellStyle();
        dates.setDataFormat((short) 14);
        for (int i = 0; i < 5; i++) {
            workbook.getSheetAt(0).getRow(2 + i).getCell(0).setCellValue(LocalDate.of(2020 + i, 12, 31));
            workbook.getSheetAt(0).getRow(2 + i).getCell(0).setCellStyle(dates);
        }
        workbook.cloneSheet(0).getRow(3).getCell(2).setCellErrorValue(FormulaError.REF);
        List<Candidate> blocks = Imports.blocks(Imports.open(Imports.save(workbook, folder.resolve("dates.xlsx"))));
        assertEquals(triangle(B), blocks.get(0).triangle().orElseThrow().triangle());
        assertEquals(
                Optional.of(ImportNotice.ERROR_CELL.with("C4", "#REF!")),
                blocks.get(1).problem());
    }

    @Test
    void passwordIsAskedFor() throws IOException, GeneralSecurityException {
        Path file = folder.resolve("locked.xlsx");
        try (POIFSFileSystem container = new POIFSFileSystem();
                OutputStream out = Files.newOutputStream(file)) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.agile).getEncryptor();
            encryptor.confirmPassword("clé");
            try (OutputStream plain = encryptor.getDataStream(container)) {
                Files.copy(workbook(new XSSFWorkbook(), "plain.xlsx"), plain);
            }
            container.writeFilesystem(out);
        }
        assertEquals(FileNotice.NEEDS_PASSWORD, failure(Books.open(file, "", Progress.IGNORED)));
        assertEquals(FileNotice.WRONG_PASSWORD, failure(Books.open(file, "cle", Progress.IGNORED)));
        assertEquals(triangle(B), only(Books.open(file, "clé", Progress.IGNORED).orElseThrow()));
        assertEquals(
                run("reserve ~/plain.xlsx").out().replace("plain", "locked"),
                run("reserve ~/locked.xlsx --password clé").out());
        assertRefused("reserve ~/locked.xlsx", 1, "--password");
    }

    /** One record of [MS-XLSB]: integers take four bytes, doubles eight, and texts their length and UTF-16. */
    private static void record(ByteArrayOutputStream out, int type, Object... fields) {
        ByteBuffer data = ByteBuffer.allocate(127).order(ByteOrder.LITTLE_ENDIAN);
        for (Object field : fields) {
            if (field instanceof String text) {
                data.putInt(text.length()).put(text.getBytes(StandardCharsets.UTF_16LE));
            } else if (field instanceof Double number) {
                data.putDouble(number);
            } else {
                data.putInt((Integer) field);
            }
        }
        out.writeBytes(type < 128 ? new byte[] {(byte) type} : new byte[] {(byte) (type | 128), (byte) (type >> 7)});
        out.write(data.position());
        out.write(data.array(), 0, data.position());
    }

    private Path binary(int statedLastColumn) throws IOException {
        ByteArrayOutputStream book = new ByteArrayOutputStream();
        record(book, 156, 0, 1, "rId1", "Motor");
        ByteArrayOutputStream sheet = new ByteArrayOutputStream();
        record(sheet, 148, 0, 5, 0, statedLastColumn);
        record(sheet, 0, 0);
        record(sheet, 6, 0, 0, "Cumulative paid");
        IntStream.rangeClosed(1, 5).forEach(age -> record(sheet, 2, age, 0, age << 2 | 2));
        for (int i = 0; i < 5; i++) {
            record(sheet, 0, i + 1);
            record(sheet, 5, 0, 0, 2020.0 + i);
            record(sheet, 2, 1, 0, (int) (100 * triangle(B).at(i, 0)) << 2 | 3);
            for (int j = 1; i + j < 5; j++) {
                record(sheet, 16, 0, triangle(B).at(i, j));
            }
        }
        String relations =
                "<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'><Relationship Id='rId1' Target='%s'"
                        + " Type='http://schemas.openxmlformats.org/officeDocument/2006/relationships/%s'/></Relationships>";
        String types = "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'>"
                + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
                + "<Default Extension='bin' ContentType='application/vnd.ms-excel.sheet.binary.macroEnabled.main'/></Types>";
        return zip(Map.of(
                "[Content_Types].xml", types.getBytes(StandardCharsets.UTF_8),
                "_rels/.rels",
                        relations.formatted("xl/workbook.bin", "officeDocument").getBytes(StandardCharsets.UTF_8),
                "xl/_rels/workbook.bin.rels",
                        relations
                                .formatted("worksheets/sheet1.bin", "worksheet")
                                .getBytes(StandardCharsets.UTF_8),
                "xl/workbook.bin", book.toByteArray(),
                "xl/worksheets/sheet1.bin", sheet.toByteArray()));
    }

    private Path zip(Map<String, byte[]> parts) throws IOException {
        Path file = Files.createTempFile(folder, "book", ".zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue());
            }
        }
        return file;
    }

    private static Map<String, byte[]> parts(Path file) throws IOException {
        Map<String, byte[]> parts = new TreeMap<>();
        try (ZipFile zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                parts.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        return parts;
    }

    @Test
    void binaryWorkbookWithPackedAndShortCells() throws IOException {
        assertEquals(triangle(B), only(Imports.open(binary(5))));
        assertEquals(FileNotice.CELLS_LOST, failure(Books.open(binary(9), "", Progress.IGNORED)));
    }

    @Test
    void badFilesGetAPlainMessage() throws IOException {
        Path good = workbook(new XSSFWorkbook(), "good.xlsx");
        byte[] bytes = Files.readAllBytes(good);
        assertEquals(FileNotice.EMPTY_FILE, problem(new byte[0]));
        assertEquals(FileNotice.CORRUPT, problem(Arrays.copyOf(bytes, bytes.length / 2)));
        assertEquals(FileNotice.UNKNOWN_FORMAT, problem(Arrays.copyOfRange(bytes, 4, 600)));
        assertEquals(FileNotice.BROKEN_TEXT, problem("a,b\n\"1,2\n".getBytes(StandardCharsets.UTF_8)));
        assertEquals(FileNotice.NOT_FOUND, failure(Books.open(folder.resolve("none.csv"), "", Progress.IGNORED)));
        byte[] blanks = ("<worksheet>" + " ".repeat(30_000_000)).getBytes(StandardCharsets.UTF_8);
        assertEquals(
                FileNotice.ZIP_BOMB,
                failure(Books.open(
                        zip(Maps.with(parts(good), "xl/worksheets/sheet1.xml", blanks)), "", Progress.IGNORED)));
        try (RandomAccessFile sparse =
                new RandomAccessFile(folder.resolve("huge.csv").toFile(), "rw")) {
            sparse.setLength((1L << 30) + 1);
        }
        assertEquals(FileNotice.TOO_LARGE, failure(Books.open(folder.resolve("huge.csv"), "", Progress.IGNORED)));
    }

    private static byte[] mutated(byte[] original, Random random) {
        byte[] bytes = Arrays.copyOf(
                original, random.nextInt(10) == 0 ? random.nextInt(original.length) + 1 : original.length);
        String likely = "0123456789,;.\n\"-Q N";
        for (int k = random.nextInt(6); k >= 0; k--) {
            bytes[random.nextInt(bytes.length)] = (byte)
                    (random.nextInt(4) == 0 ? random.nextInt(256) : likely.charAt(random.nextInt(likely.length())));
        }
        return bytes;
    }

    @Test
    @Timeout(120)
    void mutatedFilesEndInAResultOrAMessage() throws IOException {
        List<byte[]> originals = new ArrayList<>(List.of(Files.readAllBytes(workbook(new HSSFWorkbook(), "old.xls"))));
        try (Stream<Path> messy = Files.list(Path.of("src/test/resources/messy"))) {
            for (Path file : messy.sorted().toList()) {
                originals.add(Files.readAllBytes(file));
            }
        }
        Map<String, byte[]> parts = parts(workbook(new XSSFWorkbook(), "new.xlsx"));
        String sheet = "xl/worksheets/sheet1.xml";
        Random random = new Random(61);
        int valued = 0;
        for (int trial = 0; trial < 2500; trial++) {
            Path file = trial % 25 == 0
                    ? zip(Maps.with(parts, sheet, mutated(parts.get(sheet), random)))
                    : Files.write(
                            folder.resolve("mutant.csv"), mutated(originals.get(trial % originals.size()), random));
            Result<Study> study = Books.open(file, "", Progress.IGNORED)
                    .flatMap(book -> ImportPlan.apply(Defaults.study(ENGLISH), book, Imports.blocks(book)));
            study.problem()
                    .ifPresent(problem -> assertFalse(FRENCH.name(problem).isBlank()));
            for (Segment segment : study.map(Study::segments).orElse(List.of())) {
                Valuation valuation = Valuation.of(study.orElseThrow());
                valuation
                        .segment(segment)
                        .reserve()
                        .toOptional()
                        .ifPresent(reserve -> assertTrue(Double.isFinite(reserve)));
                new Signing(valuation)
                        .warnings(segment)
                        .forEach(warning ->
                                assertFalse(ENGLISH.name(warning.notice()).contains("NaN")));
                valued++;
            }
        }
        assertTrue(valued > 300, "most of the reader must be reached");
    }

    @Test
    void refreshFollowsAMovedBlockListsTheChangesAndKeepsTheJudgements() throws IOException {
        Path file = Files.writeString(
                folder.resolve("book.csv"),
                "Cumulative paid at 31/12/2023\n"
                        + Imports.text(triangle(B).withoutDiagonals(1).orElseThrow()));
        Study study = Imports.studyOf(file)
                .withSegment(
                        1,
                        segment -> segment.withChoices(Measure.PAID, choices -> choices.excluding(ratios("2021:1")))
                                .withTriangle(
                                        Measure.PAID,
                                        segment.triangles().get(Measure.PAID).editing(0, 1, Basis.CUMULATIVE, 181)));
        Files.writeString(
                file, "Checked,\n\nCumulative paid at 31/12/2024\n" + Imports.text(triangle(B.replace("222", "223"))));
        Refresh refresh = Refresh.of(study, path -> Books.open(Path.of(path), "", Progress.IGNORED));
        Segment refreshed = refresh.study().segments().get(0);
        assertEquals(6, refresh.changes().size());
        assertTrue(refresh.changes()
                .contains(new CellChange("book", Measure.PAID, ratios("2022:2").get(0), 222, 223)));
        assertEquals(
                triangle(B.replace("222", "223").replace("180", "181")),
                refreshed.triangles().get(Measure.PAID).current());
        assertEquals(study.segments().get(0).development(), refreshed.development());

        Files.writeString(file, "Cumulative incurred\n" + Imports.text(triangle(B)));
        Refresh lost = Refresh.of(study, path -> Books.open(Path.of(path), "", Progress.IGNORED));
        assertEquals(List.of(ImportNotice.BLOCK_MOVED), kinds(lost.problems()));
        assertEquals(study, lost.study());
    }

    @Test
    void textThatLooksLikeAFormulaStaysTextOnTheClipboard() {
        String copied = TextSheets.toClipboard(List.of(List.of(TextSheets.inert("=1+1"), "a\tb", "-5")));
        assertEquals(List.of(List.of("'=1+1", "a\tb", "-5")), TextSheets.fromClipboard(copied));
    }
}

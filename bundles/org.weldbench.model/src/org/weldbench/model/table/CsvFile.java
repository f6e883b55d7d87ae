package org.weldbench.model.table;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** A CSV file as spreadsheets and loggers save it: in any common encoding, with commas, semicolons or tabs. */
final class CsvFile implements Closeable {
    private static final int HEAD_BYTES = 1 << 16;
    private static final Pattern DECLARED_DELIMITER = Pattern.compile("\"?sep=(.)\"?");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern THOUSANDS_OR_DECIMAL = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern SPACED_THOUSANDS = Pattern.compile("(?<=\\d)\\h(?=\\d{3}(?!\\d))");

    private final CSVParser parser;
    private final Iterator<CSVRecord> records;
    private final boolean declaresDelimiter;
    private long row;

    /** Once a comma has been seen that can only be a decimal sign, they all are. */
    private boolean decimalComma;

    private @Nullable TableProblem doubt;

    CsvFile(Path file) throws IOException, TableProblem {
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(HEAD_BYTES);
        }
        if (head.length > 1
                && ((head[0] == 'P' && head[1] == 'K' && head.length > 2 && head[2] == 3)
                        || (head[0] == (byte) 0xD0 && head[1] == (byte) 0xCF))) {
            throw new TableProblem(TableProblem.Kind.NOT_CSV, 1, "");
        }
        Charset charset = charset(head);
        String first = new String(head, charset)
                .replace("\uFEFF", "")
                .lines()
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElse("");
        Matcher declared = DECLARED_DELIMITER.matcher(first.strip());
        declaresDelimiter = declared.matches();
        // A single column has no delimiter, so a comma in it belongs to the number.
        String delimiter = declaresDelimiter
                ? declared.group(1)
                : Stream.of("\t", ";", ",").filter(first::contains).findFirst().orElse(";");
        var reader = new BufferedReader(new InputStreamReader(Files.newInputStream(file), charset), HEAD_BYTES);
        reader.mark(1);
        if (reader.read() != '\uFEFF') {
            reader.reset();
        }
        parser = CSVFormat.RFC4180.builder().setDelimiter(delimiter).get().parse(reader);
        records = parser.iterator();
    }

    private static Charset charset(byte[] head) {
        if (head.length > 1 && (head[1] == 0 || (head[0] == (byte) 0xFF && head[1] == (byte) 0xFE))) {
            return StandardCharsets.UTF_16LE;
        }
        if (head.length > 1 && (head[0] == 0 || (head[0] == (byte) 0xFE && head[1] == (byte) 0xFF))) {
            return StandardCharsets.UTF_16BE;
        }
        // Only headings can hold letters. One that is decoded wrongly names no load case, and is reported.
        boolean utf8 = !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
                .isError();
        return utf8 ? StandardCharsets.UTF_8 : Charset.forName("windows-1251");
    }

    /** The next row that holds anything; null at the end. */
    String @Nullable [] next() throws TableProblem {
        try {
            while (records.hasNext()) {
                String[] cells = records.next().values();
                row++;
                boolean blank = true;
                for (String cell : cells) {
                    blank &= cell.isBlank();
                }
                if (!blank && !(declaresDelimiter && cells[0].startsWith("sep="))) {
                    return cells;
                }
            }
        } catch (UncheckedIOException e) {
            throw new TableProblem(TableProblem.Kind.MALFORMED, row + 1, "");
        }
        if (doubt != null && !decimalComma) {
            throw doubt;
        }
        return null;
    }

    long row() {
        return row;
    }

    /** A cell of the present row as a number. "1,250" is taken only if another cell shows what the comma means. */
    double number(String cell) throws TableProblem {
        String text = cell.strip();
        if (!plain(text)) {
            text = SPACED_THOUSANDS.matcher(text.replace('−', '-')).replaceAll("");
            if (THOUSANDS_OR_DECIMAL.matcher(text).matches()) {
                doubt = doubt == null ? new TableProblem(TableProblem.Kind.AMBIGUOUS, row, cell) : doubt;
            } else {
                decimalComma |= text.contains(",");
            }
            text = text.replace(',', '.');
            if (!NUMBER.matcher(text).matches()) {
                throw new TableProblem(TableProblem.Kind.NOT_A_NUMBER, row, cell);
            }
        }
        double value = Double.parseDouble(text);
        if (Math.abs(value) > 1e12) {
            throw new TableProblem(TableProblem.Kind.NOT_A_NUMBER, row, cell);
        }
        return value;
    }

    /** Whether it is digits with at most a sign and a point, which spares nearly every cell the patterns. */
    private static boolean plain(String text) {
        int digits = 0;
        int points = 0;
        for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits++;
            } else if (c != '.' || ++points > 1) {
                return false;
            }
        }
        return digits > 0;
    }

    @Override
    public void close() throws IOException {
        parser.close();
    }
}

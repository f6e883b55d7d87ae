package org.weldbench.model.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A load history as it stands in its file.
 *
 * @param headings of the columns, without that of the time
 * @param headingRow the row that they stand in
 */
public record HistoryTable(List<String> headings, long headingRow, List<double[]> columns) {
    /** The numbers in all columns together: 400 MB of them. */
    private static final int MOST_VALUES = 50_000_000;

    private static final int CHUNK = 1 << 16;
    private static final Pattern TIME = Pattern.compile("(?iu)(time|время|час)(\\s*[,(\\[].*)?");

    /** @param rowsRead hears the count now and then, and may throw to cancel */
    public static HistoryTable read(Path file, IntConsumer rowsRead) throws IOException, TableProblem {
        try (var csv = new CsvFile(file)) {
            String[] header = Objects.requireNonNullElse(csv.next(), new String[0]);
            long headingRow = Math.max(1, csv.row());
            int width = filled(header);
            int[] used = IntStream.range(0, width)
                    .filter(i -> !TIME.matcher(header[i].strip()).matches())
                    .toArray();
            List<String> headings =
                    IntStream.of(used).mapToObj(i -> header[i].strip()).toList();
            if (headings.isEmpty()) {
                throw new TableProblem(TableProblem.Kind.NO_CASES, headingRow, "");
            }
            List<DoubleStream.Builder> columns =
                    Stream.generate(DoubleStream::builder).limit(used.length).toList();
            int rows = 0;
            for (String[] cells = csv.next(); cells != null; cells = csv.next()) {
                if (cells.length < width || filled(cells) > width) {
                    throw new TableProblem(TableProblem.Kind.WRONG_WIDTH, csv.row(), Integer.toString(width));
                }
                for (int i = 0; i < used.length; i++) {
                    columns.get(i).add(csv.number(cells[used[i]]));
                }
                if (++rows > MOST_VALUES / used.length) {
                    throw new TableProblem(TableProblem.Kind.TOO_LONG, csv.row(), Integer.toString(MOST_VALUES));
                }
                if (rows % CHUNK == 0) {
                    rowsRead.accept(rows);
                }
            }
            if (rows == 0) {
                throw new TableProblem(TableProblem.Kind.NO_ROWS, headingRow, "");
            }
            return new HistoryTable(
                    headings,
                    headingRow,
                    columns.stream().map(column -> column.build().toArray()).toList());
        }
    }

    /** The number of cells without the empty ones at the end. */
    private static int filled(String[] cells) {
        int count = cells.length;
        while (count > 0 && cells[count - 1].isBlank()) {
            count--;
        }
        return count;
    }
}

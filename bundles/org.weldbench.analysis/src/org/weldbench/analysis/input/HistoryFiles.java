package org.weldbench.analysis.input;

import static org.weldbench.analysis.AnalysisWords.WORDS;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.weldbench.analysis.result.Rule;
import org.weldbench.calc.fatigue.Series;
import org.weldbench.calc.text.Names;
import org.weldbench.calc.text.Phrase;
import org.weldbench.calc.text.Progress;
import org.weldbench.model.History;
import org.weldbench.model.WeldPackage;
import org.weldbench.model.table.HistoryTable;
import org.weldbench.model.table.TableProblem;

/** Reads the files of an assembly's histories. A large one is remembered, so that typing in the editor does not read it again. */
public final class HistoryFiles {
    private static final long LARGE_BYTES = 1 << 20;
    private static final Map<Path, SoftReference<Remembered>> LARGE = new ConcurrentHashMap<>();

    private record Remembered(FileTime modified, long size, long headingRow, Series series) {}

    private HistoryFiles() {}

    /** Empty, with a fault on the history, unless the file can be read and each of its columns is a load case. */
    public static Optional<Series> read(History history, Path file, Scope scope, Faults faults, Progress progress) {
        try {
            Remembered table = table(file, progress);
            List<String> known = scope.ids(WeldPackage.Literals.LOAD_CASE);
            Set<String> seen = new HashSet<>();
            for (String heading : table.series().cases()) {
                Optional<String> id = caseOf(heading, known);
                if (id.isEmpty() || !seen.add(id.get())) {
                    Phrase cause = id.isEmpty()
                            ? Faults.suggesting(WORDS.of("table.unknownCase", heading), Names.nearest(heading, known))
                            : WORDS.of("table.repeatedCase", heading);
                    faults.add(
                            history,
                            Rule.BAD_TABLE,
                            WORDS.of("table.at", history.getFile(), table.headingRow(), cause));
                    return Optional.empty();
                }
            }
            return Optional.of(table.series());
        } catch (TableProblem e) {
            faults.add(
                    history,
                    Rule.BAD_TABLE,
                    WORDS.of("table.at", history.getFile(), e.row(), WORDS.named("table", e.kind(), e.detail())));
        } catch (IOException e) {
            faults.add(
                    history,
                    Rule.BAD_TABLE,
                    WORDS.of(
                            "table.at", history.getFile(), 1, WORDS.of("read.failed", String.valueOf(e.getMessage()))));
        }
        return Optional.empty();
    }

    /** The case with that id or, if there is just one, with that id in another letter case. */
    static Optional<String> caseOf(String heading, List<String> ids) {
        List<String> similar = ids.contains(heading)
                ? List.of(heading)
                : ids.stream().filter(heading::equalsIgnoreCase).toList();
        return similar.size() == 1 ? Optional.of(similar.get(0)) : Optional.empty();
    }

    private static Remembered table(Path file, Progress progress) throws IOException, TableProblem {
        BasicFileAttributes stamp = Files.readAttributes(file, BasicFileAttributes.class);
        Optional<Remembered> known = Optional.ofNullable(LARGE.get(file))
                .map(SoftReference::get)
                .filter(old -> old.modified().equals(stamp.lastModifiedTime()) && old.size() == stamp.size());
        if (known.isPresent()) {
            return known.get();
        }
        HistoryTable table = HistoryTable.read(file, rows -> {
            progress.poll();
            progress.show(WORDS.of("table.progress", file.getFileName(), rows));
        });
        var read = new Remembered(
                stamp.lastModifiedTime(),
                stamp.size(),
                table.headingRow(),
                new Series(table.headings(), table.columns()));
        if (stamp.size() >= LARGE_BYTES) {
            LARGE.put(file, new SoftReference<>(read));
        }
        return read;
    }
}

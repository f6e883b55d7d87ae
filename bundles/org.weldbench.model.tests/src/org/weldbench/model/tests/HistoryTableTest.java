package org.weldbench.model.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weldbench.model.table.HistoryTable;
import org.weldbench.model.table.TableProblem;

class HistoryTableTest {
    @TempDir
    Path folder;

    private HistoryTable read(String text, String charset) throws IOException, TableProblem {
        return HistoryTable.read(
                Files.write(folder.resolve("h.csv"), text.replace("/", "\r\n").getBytes(charset)), rows -> {});
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        Ветер/1.5/-1250/              # UTF-8
        \uFEFFВетер/1,5/−1 250        # UTF-8
        Time [s],Ветер/0,1.5/1,-1.25e3 # windows-1251
        \uFEFFВетер\ttime/1,5\t0//-1250\t00:01 # UTF-16LE
        sep=;/time;Ветер;/0;1,500;/;;/1;-1250,0; # UTF-8
        "Ветер",time/"1,5",0/-1250,1  # UTF-8
        """)
    void readsATableAsPeopleSaveIt(String text, String charset) throws Exception {
        HistoryTable table = read(text, charset);
        assertThat(table.headings()).containsExactly("Ветер");
        assertThat(table.columns().get(0)).containsExactly(1.5, -1250);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        L1/1//x      # NOT_A_NUMBER # 4
        L1/NaN       # NOT_A_NUMBER # 2
        L1/1e999     # NOT_A_NUMBER # 2
        L1,L2/1,     # NOT_A_NUMBER # 2
        L1,L2/1,2/3  # WRONG_WIDTH  # 3
        L1,L2/1,5,2  # WRONG_WIDTH  # 2
        L1/2/1,250   # AMBIGUOUS    # 3
        L1           # NO_ROWS      # 1
        time/1       # NO_CASES     # 1
        ''           # NO_CASES     # 1
        L1/"1        # MALFORMED    # 2
        """)
    void namesTheRowAndTheCauseOfAFault(String text, TableProblem.Kind kind, long row) {
        assertThatThrownBy(() -> read(text, "UTF-8"))
                .isInstanceOfSatisfying(
                        TableProblem.class,
                        problem -> assertThat(List.of(problem.kind(), problem.row()))
                                .containsExactly(kind, row));
    }
}

package org.weldbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.Test;
import org.weldbench.ui.Ui;
import org.weldbench.ui.editor.WeldEditor;
import org.weldbench.ui.view.FatigueView;

class FatigueTest extends Bench {
    private IFile strip(String history) {
        write("astm-history.csv", history);
        return write("strip.weld", example("strip-history"));
    }

    @Test
    void aMarkerComesAndGoesWhenOnlyTheHistoryChanges() {
        IFile file = strip("L1\n0\n5\n");
        assertThat(errors(file)).isEmpty();
        // 100 000 ranges of 1.15 · 200 MPa on category 71.
        write("astm-history.csv", "L1\n0\n20\n");
        assertThat(errors(file))
                .singleElement()
                .satisfies(
                        marker -> assertThat(message(marker))
                                .startsWith(
                                        "J1/W1 fails by fatigue: damage 1.7 from 100000 repeats of H1 (counted as a closed block); the life is 58833"));
        write("astm-history.csv", "L1\n0\n6\n");
        assertThat(errors(file)).isEmpty();
    }

    @Test
    void theViewFollowsTheEditsAndPaintsItsCharts() {
        IViewPart view = view(FatigueView.ID);
        WeldEditor editor = open(strip("L1\n-2\n1\n-3\n5\n-1\n3\n-4\n4\n-2\n"));
        Screen.until("the damage is shown", () -> Screen.labels(window()).contains("damage 0.2408"));
        editor.reveal("H1", 1);
        Screen.enter(page(editor), "repeats", "200 000");
        Screen.until("it has doubled", () -> Screen.labels(window()).contains("damage 0.4815"));
        Ui.page().toggleZoom(Ui.page().getReference(view));
        Screen.pause(500);
        Ui.page().toggleZoom(Ui.page().getReference(view));
    }

    @Test
    void thePickerSetsADetailInPlaceOfTheNumber() {
        WeldEditor editor = open(strip("L1\n0\n5\n"));
        editor.reveal("J1/W1", 1);
        Screen.inDialog("Fatigue Detail", () -> Screen.press(page(editor), "…"), dialog -> {
            assertThat(Screen.rows(Screen.find(dialog, Table.class, table -> true)))
                    .contains(List.of("Butt weld from both sides, ground flush, tested", "112"));
            Table details = Screen.find(dialog, Table.class, table -> true);
            // Enter alone must not give the weld the best category.
            assertThat(details.getSelection()[0].getText(1)).isEqualTo("36");
            details.setSelection(0);
            details.notifyListeners(SWT.Selection, new org.eclipse.swt.widgets.Event());
            Screen.pause(200);
            Screen.press(dialog, "OK");
        });
        Screen.until("the model has it", () -> editor.session().text().contains("throat=\"10\" form=\"butt-ground\">"));
    }
}

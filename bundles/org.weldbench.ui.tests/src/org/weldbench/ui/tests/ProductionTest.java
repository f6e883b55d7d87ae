package org.weldbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.weldbench.ui.editor.WeldEditor;

class ProductionTest extends Bench {
    private static Stream<TreeItem> items(TreeItem[] level) {
        return Stream.of(level).flatMap(item -> Stream.concat(Stream.of(item), items(item.getItems())));
    }

    private static Optional<TreeItem> line(Tree tree, String title) {
        return items(tree.getItems())
                .filter(item -> item.getText(0).equals(title))
                .findFirst();
    }

    private static void doubleClick(Tree tree, String title) {
        TreeItem item = line(tree, title).orElseThrow();
        tree.setSelection(item);
        var event = new Event();
        event.item = item;
        tree.notifyListeners(SWT.DefaultSelection, event);
    }

    @Test
    void thePlannerChangesAnOperationAndTheSheetFollows() {
        WeldEditor editor = open(lug());
        editor.setActivePage("production");
        Screen.press(page(editor), "Estimate");
        Tree tree = Screen.find(
                window(),
                Tree.class,
                found -> found.getColumnCount() == 3
                        && found.getColumn(0).getText().equals("Item"));
        // 0.3 m of 20 mm².
        Screen.until(
                "the totals are shown",
                () -> line(tree, "Deposited metal")
                        .filter(item -> item.getText(1).equals("0.0471 kg"))
                        .isPresent());
        doubleClick(tree, "Assembly operations");
        assertThat(line(tree, "Tack J1 × 4").orElseThrow().getText(2)).contains("table 3");
        doubleClick(tree, "Tack J1 × 4");
        settled(editor);
        Screen.enter(page(editor), "count", "10");
        Screen.until(
                "it has changed",
                () -> line(tree, "Tack J1 × 10")
                        .filter(item -> item.getText(1).equals("0.9 min"))
                        .isPresent());
        assertThat(editor.session().text()).contains("<operation id=\"J1.tacking\" count=\"10\"/>");
    }
}

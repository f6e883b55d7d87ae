package org.weldbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.weldbench.rcp.FirstStart;
import org.weldbench.ui.editor.WeldEditor;
import org.weldbench.ui.fix.SizeAll;
import org.weldbench.ui.view.CodesView;
import org.weldbench.ui.view.ReviewView;
import org.weldbench.ui.wizard.NewJointWizard;

/** Walks through the tutorial and saves its pictures. It is no part of the tests: releng/screenshots runs it. */
class Screenshots extends Bench {
    private static void shoot(String name, Control what) {
        Screen.pause(1200);
        Rectangle area = what instanceof Shell shell
                ? shell.getDisplay().map(shell, null, shell.getClientArea())
                : what.getDisplay().map(what.getParent(), null, what.getBounds());
        int menuBar = what.equals(window()) ? area.y : 0;
        var image = new Image(what.getDisplay(), area.width, area.height + menuBar);
        var screen = new GC(what.getDisplay());
        screen.copyArea(image, area.x, area.y - menuBar);
        screen.dispose();
        var loader = new ImageLoader();
        loader.data = new ImageData[] {image.getImageData()};
        loader.save(
                Path.of(System.getProperty("weldbench.root"), "docs", "images", name + ".png")
                        .toString(),
                SWT.IMAGE_PNG);
        image.dispose();
    }

    @Test
    void tutorial() {
        IProject examples = project.getWorkspace().getRoot().getProject(FirstStart.PROJECT);
        open(examples.getFile("lug-fillet.weld"));
        shoot("workbench", window());

        WeldEditor editor = newProject("bracket");
        Screen.inDialog("New Joint", () -> NewJointWizard.open(editor), wizard -> {
            Screen.enter(wizard, "kind", "I-section");
            Screen.enter(wizard, "fy", "-30");
            Screen.enter(wizard, "z", "0.42 m");
            shoot("new-joint", wizard);
            Screen.press(wizard, "Finish");
        });
        save(editor);
        assertThat(errors(editor.file())).isNotEmpty();
        Screen.inDialog("Size All Welds", () -> SizeAll.run(List.of(editor.file())), dialog -> {
            shoot("size-all", dialog);
            Screen.press(dialog, "Cancel");
        });
        editor.setActivePage("loads");
        view(CodesView.ID);
        shoot("loads", window());

        view(ReviewView.ID);
        open(examples.getFile("jib-crane/jib.weld")).reveal("Lug", 1);
        shoot("review", window());
    }
}

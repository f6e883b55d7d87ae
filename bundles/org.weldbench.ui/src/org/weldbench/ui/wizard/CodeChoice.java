package org.weldbench.ui.wizard;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.weldbench.analysis.Extensions;
import org.weldbench.calc.code.DesignCode;
import org.weldbench.model.Assembly;
import org.weldbench.model.WeldFactory;
import org.weldbench.model.WeldPackage;
import org.weldbench.model.io.WeldResource;
import org.weldbench.ui.Ui;

/** The choice of a design code for a new file, and that file's first content. */
final class CodeChoice {
    private final List<DesignCode> codes = Extensions.installed().codes();
    private final Combo combo;

    CodeChoice(Composite parent) {
        var row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        new Label(row, SWT.NONE).setText(Ui.label(WeldPackage.Literals.DESIGN__CODE));
        combo = new Combo(row, SWT.READ_ONLY);
        combo.setData("field", "code");
        combo.setItems(codes.stream().map(code -> Ui.say(code.title())).toArray(String[]::new));
        combo.select(0);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
    }

    byte[] emptyAssembly(String name) {
        Assembly assembly = WeldFactory.eINSTANCE.createAssembly();
        assembly.setName(name);
        assembly.setDesign(WeldFactory.eINSTANCE.createDesign());
        assembly.getDesign().setCode(codes.get(combo.getSelectionIndex()).id());
        return WeldResource.text(assembly).getBytes(StandardCharsets.UTF_8);
    }
}

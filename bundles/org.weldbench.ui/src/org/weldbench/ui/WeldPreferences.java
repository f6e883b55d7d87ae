package org.weldbench.ui;

import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.weldbench.calc.text.Names;
import org.weldbench.calc.text.UnitSystem;
import org.weldbench.workspace.ResultCache;
import org.weldbench.workspace.Settings;

/** The preference page. */
public final class WeldPreferences extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public WeldPreferences() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(new ScopedPreferenceStore(InstanceScope.INSTANCE, Settings.NODE));
        setDescription(Ui.say("preferences.description"));
    }

    @Override
    protected void createFieldEditors() {
        String[][] units = Stream.of(UnitSystem.values())
                .map(system -> new String[] {Ui.say("units." + Names.of(system)), system.name()})
                .toArray(String[][]::new);
        String[][] languages = {
            {Ui.say("preferences.systemLanguage"), ""}, {"English", "en"}, {"Русский", "ru"}, {"Українська", "uk"}
        };
        addField(new ComboFieldEditor(Settings.UNITS, Ui.say("preferences.units"), units, getFieldEditorParent()));
        addField(new ComboFieldEditor(
                Settings.LANGUAGE, Ui.say("preferences.language"), languages, getFieldEditorParent()));
        addField(new StringFieldEditor(Settings.REVIEWER, Ui.say("preferences.reviewer"), getFieldEditorParent()));
    }

    @Override
    public boolean performOk() {
        boolean saved = super.performOk();
        ResultCache.refresh();
        return saved;
    }
}

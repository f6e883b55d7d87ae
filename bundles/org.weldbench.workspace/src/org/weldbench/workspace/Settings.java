package org.weldbench.workspace;

import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.weldbench.calc.text.Presentation;
import org.weldbench.calc.text.UnitSystem;

/** The workspace's preferences. They change how results are shown, and never a result. */
public final class Settings {
    public static final String NODE = "org.weldbench.workspace";

    /** The start script reads this one, since Eclipse fixes its language when it starts. */
    public static final String LANGUAGE = "language";

    public static final String UNITS = "units";
    public static final String REVIEWER = "reviewer";

    private Settings() {}

    public static IEclipsePreferences node() {
        return InstanceScope.INSTANCE.getNode(NODE);
    }

    public static Presentation presentation() {
        String chosen = node().get(UNITS, "");
        return new Presentation(
                Locale.getDefault(),
                Stream.of(UnitSystem.values())
                        .filter(system -> system.name().equals(chosen))
                        .findFirst()
                        .orElse(UnitSystem.SI));
    }
}

package org.weldbench.analysis.result;

import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.weldbench.calc.text.Phrase;
import org.weldbench.model.io.Elements;
import org.weldbench.model.io.SourceSpan;

/**
 * One thing that a check has to say.
 *
 * @param element the path of what it is about, such as {@code J1/W1}; empty for the file
 * @param inputs all that the finding depends on, as text; an acceptance holds its checksum
 */
public record Finding(
        Rule rule,
        Severity severity,
        String element,
        int line,
        Phrase message,
        boolean accepted,
        Supplier<String> inputs) {
    public static Finding of(Rule rule, String element, int line, Phrase message) {
        return new Finding(rule, rule.severity(), element, line, message, false, () -> "");
    }

    public static Finding on(EObject element, Rule rule, Phrase message) {
        return of(rule, Elements.path(element), SourceSpan.lineOf(element), message);
    }

    public Finding at(int otherLine) {
        return new Finding(rule, severity, element, otherLine, message, accepted, inputs);
    }

    public Finding dependingOn(Supplier<String> otherInputs) {
        return new Finding(rule, severity, element, line, message, accepted, otherInputs);
    }

    public Finding as(Severity otherSeverity, Phrase otherMessage, boolean isAccepted) {
        return new Finding(rule, otherSeverity, element, line, otherMessage, isAccepted, inputs);
    }

    /** Whether it is about that element or something inside it. */
    public boolean isWithin(String path) {
        return element.equals(path) || element.startsWith(path + "/");
    }

    /** What makes it the same finding before and after an edit. */
    public String key() {
        return rule.id() + " " + element;
    }
}

package org.weldbench.calc.text;

import java.util.List;
import java.util.stream.Collectors;

/** Text that is put into words only when an outlet shows it, so one result serves every language and unit system. */
@FunctionalInterface
public interface Phrase {
    String in(Presentation presentation);

    default String english() {
        return in(Presentation.ENGLISH_SI);
    }

    /** This phrase with each of its lines moved in by two spaces. */
    default Phrase indented() {
        return presentation -> in(presentation).replaceAll("(?m)^", "  ").stripTrailing();
    }

    /** Text that is the same in every language: an id, a name, a user's words. */
    static Phrase verbatim(String text) {
        return unused -> text;
    }

    static Phrase joined(String separator, List<? extends Phrase> parts) {
        List<Phrase> copy = List.copyOf(parts);
        return presentation -> copy.stream().map(part -> part.in(presentation)).collect(Collectors.joining(separator));
    }
}

package org.weldbench.report;

import java.util.ArrayList;
import java.util.List;
import org.weldbench.calc.formula.Derivation;
import org.weldbench.calc.formula.Term;
import org.weldbench.calc.text.Phrase;

/** A derivation as plain text, for a terminal or the clipboard. */
public final class DerivationText {
    private DerivationText() {}

    public static Phrase of(Derivation derivation) {
        List<Phrase> lines = new ArrayList<>();
        for (Derivation.Chapter chapter : derivation.chapters()) {
            lines.add(chapter.title());
            chapter.remarks().forEach(remark -> lines.add(remark.indented()));
            chapter.terms()
                    .forEach(term -> lines.add(Phrase.joined("    ", List.of(term.equation(), note(term)))
                            .indented()));
        }
        return Phrase.joined(System.lineSeparator(), lines);
    }

    /** What a term means, and where it came from: "Safety factor [default]". */
    public static Phrase note(Term term) {
        return presentation -> {
            String provenance = term.provenance().in(presentation);
            return term.meaning().in(presentation) + (provenance.isEmpty() ? "" : " [" + provenance + "]");
        };
    }
}

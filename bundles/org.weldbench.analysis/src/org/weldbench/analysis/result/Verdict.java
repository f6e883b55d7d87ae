package org.weldbench.analysis.result;

import static org.weldbench.analysis.AnalysisWords.WORDS;

import java.util.Collection;
import org.weldbench.calc.text.Phrase;

/** The verdict on a file or a joint, mildest first. */
public enum Verdict {
    PASS,
    /** The design has errors. */
    FAIL,
    /** Something could not be checked. */
    INVALID;

    public static Verdict of(Collection<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .map(finding -> finding.rule().standing() == Rule.Standing.INPUT ? INVALID : FAIL)
                .reduce(PASS, Verdict::worse);
    }

    public Verdict worse(Verdict other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public Phrase inWords() {
        return WORDS.named("verdict", this);
    }
}

package org.weldbench.analysis.check;

import static org.weldbench.analysis.AnalysisWords.WORDS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.weldbench.analysis.result.Check;
import org.weldbench.analysis.result.Finding;
import org.weldbench.analysis.result.Rule;
import org.weldbench.calc.formula.Term;
import org.weldbench.calc.joint.WeldData;

/** The checks and findings of one joint, while they are being collected. Findings get their lines later. */
public final class Outcome {
    private final String joint;
    private final List<Check> checks = new ArrayList<>();
    private final Set<String> assumed = new HashSet<>();
    private final List<Finding> findings = new ArrayList<>();

    Outcome(String joint) {
        this.joint = joint;
    }

    public List<Check> checks() {
        return Collections.unmodifiableList(checks);
    }

    public List<Finding> findings() {
        return Collections.unmodifiableList(findings);
    }

    /** The greatest utilisation of those kinds; infinite if a weld has none because it fails outright or is unchecked. */
    public double utilisation(Set<Check.Kind> kinds) {
        if (has(Rule.CANNOT_CARRY) || has(Rule.NOT_CHECKED)) {
            return Double.POSITIVE_INFINITY;
        }
        return checks.stream()
                .filter(check -> kinds.contains(check.kind()))
                .mapToDouble(Check::utilisation)
                .max()
                .orElse(0);
    }

    public boolean has(Rule rule) {
        return findings.stream().anyMatch(finding -> finding.rule() == rule);
    }

    /** Says, once for each symbol, that a value nobody gave is taken at its worst. */
    void assume(Term term) {
        if (assumed.add(term.symbol())) {
            report(Rule.ASSUMED_VALUE, "finding.assumed", term.equation(), term.meaning());
        }
    }

    void add(Check check) {
        checks.add(check);
    }

    /** A finding on the joint. The message's first argument is the joint's id. */
    void report(Rule rule, String key, Object... arguments) {
        add(rule, joint, key, arguments);
    }

    /** A finding on a weld. The message's first argument is the weld's path. */
    public void report(WeldData weld, Rule rule, String key, Object... arguments) {
        add(rule, joint + "/" + weld.id(), key, arguments);
    }

    private void add(Rule rule, String element, String key, Object[] arguments) {
        findings.add(Finding.of(
                rule,
                element,
                0,
                WORDS.of(
                        key,
                        Stream.concat(Stream.of(element), Stream.of(arguments)).toArray())));
    }
}

package org.weldbench.analysis.result;

import static org.weldbench.analysis.AnalysisWords.WORDS;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.weldbench.calc.formula.Derivation;
import org.weldbench.calc.geometry.Vec;
import org.weldbench.calc.text.Numbers;
import org.weldbench.calc.text.Phrase;
import org.weldbench.calc.units.Quantity;

/**
 * The governing result of one kind.
 *
 * @param weld empty for a check of the whole joint
 * @param state the load case or combination that governs
 * @param derivation written out only when somebody asks
 */
public record Check(
        Kind kind,
        Optional<String> weld,
        String state,
        Vec point,
        Quantity demand,
        Quantity capacity,
        Phrase clause,
        Supplier<Derivation> derivation) {
    /** What was checked. */
    public enum Kind {
        WELD,
        PARENT,
        EQUAL_STRENGTH
    }

    public double utilisation() {
        return demand.value() / capacity.value();
    }

    /** Whether the utilisation is above 1 by more than rounding. */
    public boolean overstressed() {
        return utilisation() > 1 + 1e-9;
    }

    /** "W1", "parent metal". */
    public Phrase subject() {
        return WORDS.named("check", kind, weld.orElse(""));
    }

    /** "107.9 of 104 MPa (104 %) under L1". */
    public Phrase summary() {
        return WORDS.of(
                kind == Kind.EQUAL_STRENGTH ? "check.summaryEqual" : "check.summary",
                demand.bare(),
                capacity,
                Numbers.percent(utilisation()),
                state);
    }

    public static Optional<Check> governing(Stream<Check> checks) {
        return checks.max(Comparator.comparingDouble(Check::utilisation));
    }
}

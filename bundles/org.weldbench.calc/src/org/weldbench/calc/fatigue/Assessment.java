package org.weldbench.calc.fatigue;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.weldbench.calc.formula.Derivation;
import org.weldbench.calc.formula.Term;
import org.weldbench.calc.geometry.Vec;
import org.weldbench.calc.text.Phrase;
import org.weldbench.calc.units.Quantity;

/**
 * The fatigue result at the governing point of a place.
 *
 * @param loading the cycle or history that counts most
 * @param demand a stress, or under an S-N method the damage sum
 * @param life present under an S-N method
 */
public record Assessment(
        String loading,
        Vec point,
        Quantity demand,
        Quantity capacity,
        Phrase clause,
        Supplier<Derivation> derivation,
        Optional<Life> life,
        List<Term> assumptions) {
    public double utilisation() {
        return demand.value() / capacity.value();
    }
}

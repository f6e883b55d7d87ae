package org.weldbench.calc.joint;

import static org.weldbench.calc.CalcWords.WORDS;

import java.util.List;
import java.util.Optional;
import org.weldbench.calc.formula.Term;
import org.weldbench.calc.text.Phrase;
import org.weldbench.calc.units.Unit;

/**
 * The settings of the design code for one joint, with the code's defaults filled in.
 *
 * @param gammaM empty where the code's own value applies
 * @param remarks the settings in words, each marked if it is a default
 */
public record Basis(
        String method,
        String edition,
        ShearSharing shear,
        boolean deductEnds,
        Term safetyFactor,
        Term gammaC,
        Term gammaN,
        Optional<Double> gammaM,
        double tolerancePercent,
        List<Phrase> remarks) {
    /** Whether a static utilisation is at most 1 plus the tolerance. */
    public boolean tolerates(double utilisation) {
        return utilisation <= 1 + tolerancePercent / 100 + 1e-9;
    }

    public Term gammaM(String symbol, double otherwise) {
        return Term.given(symbol, gammaM.orElse(null), otherwise, Unit.ONE, WORDS.of("term.gammaM"));
    }
}

package org.weldbench.calc.production;

import static org.weldbench.calc.CalcWords.WORDS;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.weldbench.calc.formula.Term;
import org.weldbench.calc.units.Unit;

/**
 * The bow that the shrinkage of longitudinal welds gives a beam, and the three ways to clamp it straight.
 *
 * @param pair each of two forces, if their distance from the supports is given
 */
public record Camber(Term deflection, Term uniform, Term central, Term reaction, Optional<Term> pair) {
    public static final double STEEL_MODULUS_MPA = 200_000;

    /** Okerblom's estimate for steel, from the net heat input. */
    public static Term shrinkage(double heatInputKJPerMm) {
        return Term.formula(
                        "P",
                        Unit.KN,
                        WORDS.of("term.shrinkage"),
                        "170 · {0}",
                        given("q", heatInputKJPerMm, Unit.KJ_PER_MM, "term.heatInput"))
                .per(WORDS.of("source.okerblom"));
    }

    public static Term givenShrinkage(double forceKN) {
        return given("P", forceKN, Unit.KN, "term.shrinkage");
    }

    private static Term given(String symbol, double value, Unit unit, String key) {
        return Term.of(symbol, value, unit, WORDS.of(key), Term.Origin.GIVEN);
    }

    private static Term formula(String symbol, Unit unit, String key, String pattern, Term... inputs) {
        return Term.formula(symbol, unit, WORDS.of(key), pattern, inputs).per(Norms.practicum("2"));
    }

    public static Camber of(
            Term force,
            double eccentricityMm,
            double lengthMm,
            double inertiaMm4,
            @Nullable Double modulusMPa,
            Optional<Double> offsetMm) {
        Term e = given("e", eccentricityMm, Unit.MM, "term.weldEccentricity");
        Term length = given("L", lengthMm, Unit.MM, "term.beamLength");
        Term inertia = given("J", inertiaMm4, Unit.MM4, "term.beamInertia");
        Term modulus = Term.given("E", modulusMPa, STEEL_MODULUS_MPA, Unit.MPA, WORDS.of("term.elasticModulus"));
        Term f = formula(
                "f",
                Unit.MM,
                "camber.deflection",
                "1000 · {0} · {1} · {2}² / (8 · {3} · {4})",
                force,
                e,
                length,
                modulus,
                inertia);
        Term central = formula(
                "Q", Unit.KN, "camber.central", "48 · {0} · {1} · {2} / (1000 · {3}³)", f, modulus, inertia, length);
        return new Camber(
                f,
                formula("Q_u", Unit.KN, "camber.uniform", "9.6 · {0} · {1} / {2}", force, e, length),
                central,
                formula("R", Unit.KN, "camber.reaction", "{0} / 2", central),
                offsetMm.map(offset -> formula(
                        "Q_2",
                        Unit.KN,
                        "camber.pair",
                        "24 · {0} · {1} · {2} / (1000 · {3} · (3 · {4}² − 4 · {3}²))",
                        f,
                        modulus,
                        inertia,
                        given("c", offset, Unit.MM, "term.clampOffset"),
                        length)));
    }
}

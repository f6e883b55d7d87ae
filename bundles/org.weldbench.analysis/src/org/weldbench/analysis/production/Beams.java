package org.weldbench.analysis.production;

import static org.weldbench.analysis.AnalysisWords.WORDS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weldbench.analysis.input.Faults;
import org.weldbench.analysis.input.Fingerprint;
import org.weldbench.analysis.result.Finding;
import org.weldbench.analysis.result.Rule;
import org.weldbench.calc.production.Camber;
import org.weldbench.calc.text.Phrase;
import org.weldbench.calc.units.Unit;
import org.weldbench.model.Assembly;
import org.weldbench.model.Beam;

/** The camber of an assembly's beams. */
public final class Beams {
    private Beams() {}

    static Camber camber(Beam beam) {
        return Camber.of(
                beam.getForce() != null
                        ? Camber.givenShrinkage(beam.getForce())
                        : Camber.shrinkage(beam.getHeatInput()),
                beam.getEccentricity(),
                beam.getLength(),
                beam.getInertia(),
                beam.getModulus(),
                Optional.ofNullable(beam.getOffset()));
    }

    /** A finding for each beam that bows more than its limit. */
    public static List<Finding> overLimit(Assembly assembly, Faults faults) {
        List<Finding> findings = new ArrayList<>();
        for (Beam beam : assembly.getBeams().stream().filter(faults::usable).toList()) {
            Camber camber = camber(beam);
            if (beam.getLimit() != null && camber.deflection().value() > beam.getLimit() * (1 + 1e-9)) {
                Phrase message = WORDS.of(
                        "finding.camber",
                        beam.getId(),
                        camber.deflection().quantity(),
                        Unit.MM.of(beam.getLimit()),
                        camber.central().quantity());
                findings.add(Finding.on(beam, Rule.CAMBER, message).dependingOn(() -> Fingerprint.of(beam)));
            }
        }
        return findings;
    }
}

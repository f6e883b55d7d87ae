package org.weldbench.analysis.result;

import java.util.List;
import java.util.Optional;
import org.weldbench.calc.code.CountedSection;
import org.weldbench.calc.code.DesignCode;
import org.weldbench.calc.joint.JointData;
import org.weldbench.calc.joint.NotCheckable;
import org.weldbench.calc.mechanics.Strip;
import org.weldbench.calc.mechanics.ThroatSection;

/** A joint with the code that it is checked to. */
public record Subject(JointData joint, DesignCode code) {
    public Subject with(JointData other) {
        return new Subject(other, code);
    }

    /** The throat section that counts; empty if no weld does. */
    public Optional<ThroatSection> section() throws NotCheckable {
        List<Strip> strips = CountedSection.strips(joint, code);
        return strips.isEmpty()
                ? Optional.empty()
                : Optional.of(new ThroatSection(strips, joint.basis().shear(), joint.lap()));
    }
}

package org.weldbench.analysis.check;

import java.util.Optional;
import org.weldbench.analysis.result.Rule;
import org.weldbench.analysis.result.Subject;
import org.weldbench.calc.joint.JointData;
import org.weldbench.calc.joint.NotCheckable;
import org.weldbench.calc.joint.Trait;

/** Every check of one joint. It is a pure function, which the solvers call again for each trial. */
public final class JointCheck {
    private JointCheck() {}

    public static Outcome run(Subject subject) {
        JointData joint = subject.joint();
        var outcome = new Outcome(joint.id());
        DetailingCheck.run(subject, outcome);
        SoundnessCheck.run(subject, outcome);
        if (joint.is(Trait.BINDING)) {
            if (!joint.states().isEmpty() || joint.fatigue().isPresent()) {
                outcome.report(Rule.BINDING_LOADED, "finding.bindingLoaded");
            }
            return outcome;
        }
        if (joint.states().stream().allMatch(state -> state.resultant().isZero())
                && !joint.is(Trait.EQUAL_STRENGTH)
                && joint.fatigue().isEmpty()) {
            outcome.report(Rule.NO_LOAD, "finding.noLoad");
        }
        try {
            Optional<StrengthCheck> strength = StrengthCheck.prepare(subject, outcome);
            strength.ifPresent(StrengthCheck::run);
            ParentCheck.run(subject, strength, outcome);
            strength.ifPresent(
                    welds -> joint.fatigue().ifPresent(data -> new FatigueCheck(subject, data, welds, outcome).run()));
        } catch (NotCheckable e) {
            outcome.report(Rule.NOT_CHECKED, "finding.notChecked", e.reason());
            ParentCheck.run(subject, Optional.empty(), outcome);
        }
        return outcome;
    }
}

package org.weldbench.analysis.fix;

import java.util.function.Consumer;
import org.weldbench.calc.text.Phrase;
import org.weldbench.model.Joint;
import org.weldbench.model.Weld;

/**
 * An edit of one joint that has not been tried yet.
 *
 * @param action what it does, without the outcome
 */
record Proposal(Phrase action, Consumer<Joint> edit) {
    static Weld weld(Joint joint, String id) {
        return joint.getWelds().stream()
                .filter(weld -> id.equals(weld.getId()))
                .findFirst()
                .orElseThrow();
    }
}

package org.weldbench.calc.joint;

import java.util.List;

/**
 * A load case or a combination, as it acts on one joint.
 *
 * @param resultant the sum of the factored loads about the origin
 */
public record LoadState(String id, List<AppliedLoad> loads, Wrench resultant) {
    public static LoadState of(String id, List<AppliedLoad> loads) {
        Wrench sum = Wrench.ZERO;
        for (AppliedLoad load : loads) {
            sum = sum.plus(load.aboutOrigin());
        }
        return new LoadState(id, List.copyOf(loads), sum);
    }

    public static LoadState sum(String id, List<LoadState> states) {
        return of(id, states.stream().flatMap(state -> state.loads().stream()).toList());
    }

    public LoadState times(double multiplier) {
        return of(
                id,
                loads.stream()
                        .map(load -> new AppliedLoad(
                                load.factor().tried(load.factor().value() * multiplier),
                                load.wrench(),
                                load.x(),
                                load.y(),
                                load.z()))
                        .toList());
    }
}

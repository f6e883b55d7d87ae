package org.weldbench.analysis;

import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.weldbench.model.Assembly;
import org.weldbench.model.Include;
import org.weldbench.model.Joint;
import org.weldbench.model.WeldFactory;
import org.weldbench.model.io.Format;

/** Copies of an assembly to try things on. */
public final class Trials {
    private Trials() {}

    /** The assembly with only those joints and no sub-assemblies, so that a trial costs the same in a file of any size. */
    public static Assembly copy(Assembly assembly, Set<String> joints) {
        Assembly copy = WeldFactory.eINSTANCE.createAssembly();
        var copier = new EcoreUtil.Copier();
        for (EObject child : assembly.eContents()) {
            if (!(child instanceof Include)
                    && !(child instanceof Joint joint && !joints.contains(Objects.toString(joint.getId(), "")))) {
                Format.add(copy, child.eContainmentFeature(), copier.copy(child));
            }
        }
        copier.copyReferences();
        return copy;
    }
}

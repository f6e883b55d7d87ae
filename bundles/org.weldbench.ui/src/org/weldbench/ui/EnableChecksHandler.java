package org.weldbench.ui;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.weldbench.workspace.WeldNature;

/** Gives the selected projects the Weldbench nature. */
public final class EnableChecksHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        for (Object selected : HandlerUtil.getCurrentStructuredSelection(event)) {
            IResource resource = Adapters.adapt(selected, IResource.class);
            if (resource != null) {
                enable(resource.getProject());
            }
        }
        return null;
    }

    public static void enable(IProject project) {
        try {
            WeldNature.addTo(project, null);
        } catch (CoreException e) {
            Ui.report(Ui.say("error.project", project.getName()), e);
        }
    }
}

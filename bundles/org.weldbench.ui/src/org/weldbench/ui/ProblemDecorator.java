package org.weldbench.ui;

import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.viewers.BaseLabelProvider;
import org.eclipse.jface.viewers.IDecoration;
import org.eclipse.jface.viewers.ILightweightLabelDecorator;
import org.eclipse.jface.viewers.LabelProviderChangedEvent;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.weldbench.analysis.result.Severity;
import org.weldbench.workspace.WeldMarkers;

/** Puts the worst weld problem within a file, folder or project on its icon. */
public final class ProblemDecorator extends BaseLabelProvider implements ILightweightLabelDecorator {
    private final IResourceChangeListener listener = event -> {
        if (event.findMarkerDeltas(WeldMarkers.TYPE, true).length > 0) {
            Ui.later(() -> fireLabelProviderChanged(new LabelProviderChangedEvent(this)));
        }
    };

    public ProblemDecorator() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
    }

    @Override
    public void decorate(Object element, IDecoration decoration) {
        try {
            int severity = element instanceof IResource resource
                    ? resource.findMaxProblemSeverity(WeldMarkers.TYPE, true, IResource.DEPTH_INFINITE)
                    : -1;
            if (severity >= IMarker.SEVERITY_WARNING) {
                decoration.addOverlay(
                        overlay(severity == IMarker.SEVERITY_ERROR ? Severity.ERROR : Severity.WARNING),
                        IDecoration.BOTTOM_LEFT);
            }
        } catch (CoreException closedOrDeleted) {
            // It has no markers.
        }
    }

    public static ImageDescriptor overlay(Severity severity) {
        return PlatformUI.getWorkbench()
                .getSharedImages()
                .getImageDescriptor(
                        severity == Severity.ERROR
                                ? ISharedImages.IMG_DEC_FIELD_ERROR
                                : ISharedImages.IMG_DEC_FIELD_WARNING);
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
        super.dispose();
    }
}

package org.weldbench.rcp;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.weldbench.ui.Ui;
import org.weldbench.ui.editor.WeldEditor;
import org.weldbench.workspace.WeldNature;

/** On the first start in an empty workspace, opens the example project and the welcome page. */
public final class FirstStart implements IStartup {
    public static final String PROJECT = "examples";

    private static final String DONE = "started";

    @Override
    public void earlyStartup() {
        IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.weldbench.rcp");
        if (preferences.getBoolean(DONE, false)
                || ResourcesPlugin.getWorkspace().getRoot().getProjects().length > 0) {
            return;
        }
        preferences.putBoolean(DONE, true);
        Ui.later(() -> {
            Ui.shell().setBounds(Ui.shell().getMonitor().getClientArea());
            Ui.shell().setMaximized(true);
            openExample("lug-fillet.weld");
            Welcome.open();
        });
    }

    /** Opens a file of the example project, which is created if it is not there. */
    static void openExample(String name) {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
        try {
            project.getWorkspace().run(monitor -> copyExamples(project), null);
            BasicNewResourceWizard.selectAndReveal(
                    project.getFile(name), Ui.page().getWorkbenchWindow());
            WeldEditor.open(project.getFile(name), true);
        } catch (CoreException e) {
            Ui.report(Ui.say("error.project", PROJECT), e);
        }
    }

    /** Files that the project has already are left as they are. */
    private static void copyExamples(IProject project) throws CoreException {
        WeldNature.addTo(project, null);
        try {
            // Launched from an IDE, the bundle is a folder of the checkout, and the examples are not inside it.
            Bundle bundle = FrameworkUtil.getBundle(FirstStart.class);
            java.net.URL packed = bundle.getEntry(PROJECT + "/");
            Path source = packed != null
                    ? new File(FileLocator.toFileURL(packed).getPath()).toPath()
                    : FileLocator.getBundleFileLocation(bundle)
                            .orElseThrow()
                            .toPath()
                            .resolve("../../" + PROJECT);
            try (Stream<Path> files = Files.walk(source)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Path target = project.getLocation().toPath().resolve(source.relativize(file));
                    if (!Files.exists(target)) {
                        Files.createDirectories(target.getParent());
                        Files.copy(file, target);
                    }
                }
            }
        } catch (IOException e) {
            throw new CoreException(Status.error(e.toString(), e));
        }
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
    }
}

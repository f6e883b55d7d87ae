package org.weldbench.rcp;

import static org.weldbench.rcp.RcpWords.WORDS;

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
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.weldbench.ui.Ui;
import org.weldbench.ui.editor.WeldEditor;
import org.weldbench.workspace.WeldNature;

/** On the first start in an empty workspace, opens the example project and the welcome page. */
public final class FirstStart implements IStartup {
    public static final String PROJECT = "examples";

    private static final int PATIENCE = 80;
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
            showErrors(PATIENCE);
        });
    }

    /** Opens the errors in the Problems view, once the first build has put them there, and gives their text room. */
    private static void showErrors(int attempts) {
        IViewPart view = Ui.page().findView(IPageLayout.ID_PROBLEM_VIEW);
        if (view != null
                && view.getSite().getSelectionProvider() instanceof TreeViewer problems
                && !problems.getTree().isDisposed()) {
            Tree tree = problems.getTree();
            if (tree.getItemCount() > 0) {
                problems.setExpandedState(tree.getItem(0).getData(), true);
                tree.getColumn(0).setWidth(tree.getSize().x * 7 / 10);
                tree.getColumn(1).setWidth(tree.getSize().x / 4);
            }
            if (attempts > 0
                    && (tree.getItemCount() == 0
                            || Job.getJobManager().find(ResourcesPlugin.FAMILY_AUTO_BUILD).length > 0)) {
                tree.getDisplay().timerExec(250, () -> showErrors(attempts - 1));
            }
        }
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
            Ui.report(Ui.say(WORDS.of("error.examples")), e);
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

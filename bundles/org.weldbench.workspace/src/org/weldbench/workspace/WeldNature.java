package org.weldbench.workspace;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.jspecify.annotations.Nullable;

/** Marks a project whose assemblies are checked on every build. */
public final class WeldNature implements IProjectNature {
    public static final String ID = "org.weldbench.workspace.nature";

    private @Nullable IProject project;

    public static boolean isOn(IProject project) {
        try {
            return project.isOpen() && project.hasNature(ID);
        } catch (CoreException closedMeanwhile) {
            return false;
        }
    }

    /** Creates and opens the project if need be, and gives it this nature. */
    public static void addTo(IProject project, @Nullable IProgressMonitor monitor) throws CoreException {
        SubMonitor progress = SubMonitor.convert(monitor, 3);
        if (!project.exists()) {
            project.create(progress.split(1));
        }
        project.open(progress.split(1));
        IProjectDescription description = project.getDescription();
        description.setNatureIds(Stream.concat(Stream.of(ID), Stream.of(description.getNatureIds()))
                .distinct()
                .toArray(String[]::new));
        project.setDescription(description, progress.split(1));
    }

    @Override
    public void configure() throws CoreException {
        setBuilder(true);
    }

    @Override
    public void deconfigure() throws CoreException {
        setBuilder(false);
        WeldBuilder.forget(getProject());
    }

    private void setBuilder(boolean wanted) throws CoreException {
        IProjectDescription description = getProject().getDescription();
        ICommand builder = description.newCommand();
        builder.setBuilderName(WeldBuilder.ID);
        Stream<ICommand> others = Stream.of(description.getBuildSpec())
                .filter(command -> !command.getBuilderName().equals(WeldBuilder.ID));
        description.setBuildSpec(
                (wanted ? Stream.concat(others, Stream.of(builder)) : others).toArray(ICommand[]::new));
        getProject().setDescription(description, null);
    }

    @Override
    public IProject getProject() {
        return Objects.requireNonNull(project);
    }

    @Override
    public void setProject(IProject owner) {
        project = owner;
    }
}

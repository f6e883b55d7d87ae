package org.weldbench.ui.form;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.command.ChangeCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;
import org.weldbench.analysis.Analyzer;
import org.weldbench.analysis.input.Scope;
import org.weldbench.analysis.result.FileResult;
import org.weldbench.analysis.result.Finding;
import org.weldbench.analysis.result.Rule;
import org.weldbench.model.Assembly;
import org.weldbench.model.io.References;
import org.weldbench.model.io.WeldResource;
import org.weldbench.model.provider.WeldItemProviderAdapterFactory;
import org.weldbench.ui.Ui;
import org.weldbench.workspace.MonitorProgress;

/**
 * An assembly that is being edited: its model, its one undo history, and its live result. Text typed on the source page
 * is a command like any other, which swaps the model. Everything but the check itself happens on the UI thread.
 */
public final class EditSession {
    private final BasicCommandStack stack = new BasicCommandStack();
    private final EditingDomain domain = new AdapterFactoryEditingDomain(new WeldItemProviderAdapterFactory(), stack);
    private final ListenerList<Runnable> changeListeners = new ListenerList<>();
    private final ListenerList<Runnable> resultListeners = new ListenerList<>();
    private final ListenerList<Runnable> pendingInput = new ListenerList<>();

    private WeldResource content;
    private Optional<Path> location;
    private Optional<FileResult> result = Optional.empty();
    private @Nullable Scope scope;
    private @Nullable Job check;

    public EditSession(WeldResource content, Optional<Path> location) {
        this.content = content;
        this.location = location;
        stack.addCommandStackListener(event -> changed());
        recheck();
    }

    /** Empty while the text holds something that the model cannot, so that no form can lose it. */
    public Optional<Assembly> assembly() {
        return content.assembly().filter(unused -> content.problems().isEmpty());
    }

    public String text() {
        return assembly().map(WeldResource::text).orElseGet(content::source);
    }

    public Optional<Path> location() {
        return location;
    }

    public BasicCommandStack history() {
        return stack;
    }

    /** The latest result, which may lag behind the model by one check. */
    public Optional<FileResult> result() {
        return result;
    }

    public boolean checking() {
        return check != null;
    }

    public Scope scope() {
        Scope known = scope;
        if (known == null) {
            known = new Analyzer().scope(assembly().orElseThrow(), location);
            scope = known;
        }
        return known;
    }

    /** Sets one value, with what follows from it, as one undo step; null unsets it. */
    public void set(EObject owner, EStructuralFeature feature, @Nullable Object value) {
        if (!Objects.equals(value, owner.eIsSet(feature) ? owner.eGet(feature) : null)) {
            Consumer<Assembly> consequences = Consequences.of(owner, feature, scope());
            var command = new CompoundCommand(Ui.label(feature));
            command.append(SetCommand.create(domain, owner, feature, value == null ? SetCommand.UNSET_VALUE : value));
            command.append(recorded("", consequences));
            stack.execute(command);
        }
    }

    /** Runs any change of the model as one undo step. */
    public void edit(String name, Consumer<Assembly> change) {
        stack.execute(recorded(name, change));
    }

    private Command recorded(String name, Consumer<Assembly> change) {
        Assembly assembly = assembly().orElseThrow();
        var command = new ChangeCommand(assembly) {
            @Override
            protected void doExecute() {
                change.accept(assembly);
                References.link(assembly);
            }
        };
        command.setLabel(name);
        return command;
    }

    /** Takes edited text as one undo step. */
    public void replaceText(String text) {
        if (text.equals(text())) {
            return;
        }
        WeldResource before = content;
        WeldResource after = WeldResource.parse(text);
        stack.execute(new AbstractCommand(Ui.say("edit.typing")) {
            @Override
            protected boolean prepare() {
                return true;
            }

            @Override
            public void execute() {
                content = after;
            }

            @Override
            public void undo() {
                content = before;
            }

            @Override
            public void redo() {
                execute();
            }
        });
    }

    /** Starts again from a file, with no history. */
    public void reset(WeldResource other, Optional<Path> otherLocation) {
        content = other;
        location = otherLocation;
        stack.flush();
    }

    public void moveTo(Optional<Path> otherLocation) {
        location = otherLocation;
        changed();
    }

    /** Takes in what has been typed but not yet passed on. Call it before anything reads the model on the user's behalf. */
    public void commitInput() {
        pendingInput.forEach(Runnable::run);
    }

    /** Each of these listeners lasts as long as its widget. */
    public void onChange(Widget owner, Runnable listener) {
        listen(changeListeners, owner, listener);
    }

    public void onResult(Widget owner, Runnable listener) {
        listen(resultListeners, owner, listener);
    }

    public void onCommit(Widget owner, Runnable listener) {
        listen(pendingInput, owner, listener);
    }

    private static void listen(ListenerList<Runnable> listeners, Widget owner, Runnable listener) {
        // An earlier listener may dispose of the widget while the list is being walked.
        Runnable guarded = () -> {
            if (!owner.isDisposed()) {
                listener.run();
            }
        };
        listeners.add(guarded);
        owner.addDisposeListener(event -> listeners.remove(guarded));
    }

    /** Tells everybody that the model, or how it is shown, has changed. */
    public void changed() {
        recheck();
        changeListeners.forEach(Runnable::run);
    }

    /** Checks a snapshot of the text in the background, dropping any check that is still running. */
    public void recheck() {
        dispose();
        scope = null;
        String snapshot = assembly().isPresent() ? text() : null;
        WeldResource unparsable = content;
        Optional<Path> from = location;
        Job job = new Job(Ui.say("job.checking")) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                try {
                    FileResult checked = new Analyzer(Optional.empty(), new MonitorProgress(monitor))
                            .check(snapshot == null ? unparsable : WeldResource.parse(snapshot), from);
                    Ui.later(() -> publish(this, checked));
                    return Status.OK_STATUS;
                } catch (CancellationException e) {
                    // If the user cancelled it, the result of an earlier text must not stand for this one.
                    Ui.later(() -> publish(
                            this,
                            FileResult.unreadable(
                                    List.of(Finding.of(Rule.NOT_CHECKED, "", 1, Ui.phrase("job.cancelled"))))));
                    return Status.CANCEL_STATUS;
                }
            }
        };
        check = job;
        // One that reads a history may take a while, so it shows its progress and can be cancelled.
        job.setSystem(assembly()
                .filter(assembly -> !assembly.getHistories().isEmpty())
                .isEmpty());
        job.schedule();
    }

    private void publish(Job from, FileResult checked) {
        if (from.equals(check)) {
            check = null;
            result = Optional.of(checked);
            resultListeners.forEach(Runnable::run);
        }
    }

    /** Stops the running check. */
    public void dispose() {
        if (check != null) {
            check.cancel();
        }
        check = null;
    }
}

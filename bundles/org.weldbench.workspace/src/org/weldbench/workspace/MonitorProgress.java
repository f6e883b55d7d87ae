package org.weldbench.workspace;

import org.eclipse.core.runtime.IProgressMonitor;
import org.weldbench.calc.text.Phrase;
import org.weldbench.calc.text.Progress;

/** An Eclipse monitor as the progress of a check. */
public record MonitorProgress(IProgressMonitor monitor) implements Progress {
    @Override
    public boolean cancelled() {
        return monitor.isCanceled();
    }

    @Override
    public synchronized void show(Phrase activity) {
        monitor.subTask(activity.in(Settings.presentation()));
    }
}

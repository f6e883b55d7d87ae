package org.weldbench.ui.editor;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Connects the workbench's Undo and Redo to the active editor's history. */
public final class HistoryActions extends EditorActionBarContributor {
    @Override
    public void setActiveEditor(IEditorPart part) {
        if (part instanceof WeldEditor editor) {
            getActionBars().setGlobalActionHandler(ActionFactory.UNDO.getId(), editor.undo);
            getActionBars().setGlobalActionHandler(ActionFactory.REDO.getId(), editor.redo);
            getActionBars().updateActionBars();
        }
    }
}

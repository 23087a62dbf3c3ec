package org.laneless.internal.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.part.MultiPageEditorPart;
import org.laneless.internal.core.InputException;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.edit.Edit;
import org.laneless.internal.core.edit.EditRefused;
import org.laneless.internal.core.store.NetworkStore;
import org.laneless.internal.core.validate.Finding;
import org.laneless.internal.graph.Progress;

/** An editor of one stored network. A subclass supplies the pages. */
public abstract class NetworkEditor extends MultiPageEditorPart implements MapSite {
  public static final String ID = "org.laneless.map.editor";

  private final List<Runnable> loadListeners = new CopyOnWriteArrayList<>();
  private @Nullable Document document;

  /** The document is loaded, and there are no pages yet. */
  protected abstract void opened();

  /** The document is about to go, and its pages after it. */
  protected abstract void closing();

  protected abstract void findingsChanged(List<Finding> findings);

  @Override
  protected final void createPages() {
    NoticePage notice = new NoticePage(getContainer());
    setPageText(addPage(notice), "Map");
    setPartName(file().getName());
    Job job =
        Job.create(
            "Opening " + file().getName(),
            monitor -> {
              try {
                Document loaded = new Document(NetworkStore.read(path(), Progress.NONE));
                Display.getDefault().asyncExec(() -> open(loaded));
              } catch (InputException problem) {
                Display.getDefault()
                    .asyncExec(() -> notice.showProblem(problem.getMessage(), () -> {}));
              }
            });
    notice.showLoading(file().getName(), job::cancel);
    job.schedule();
  }

  private void open(Document loaded) {
    document = loaded;
    loaded.addListener(change -> firePropertyChange(PROP_DIRTY));
    removePage(0);
    opened();
    setActivePage(0);
    loadListeners.forEach(Runnable::run);
  }

  public IFile file() {
    return ((IFileEditorInput) getEditorInput()).getFile();
  }

  private Path path() {
    return file().getLocation().toPath();
  }

  public List<Finding> findings() {
    return List.of();
  }

  /** The listener runs after a document has opened, and after it has gone. */
  public void addLoadListener(Runnable listener) {
    loadListeners.add(listener);
  }

  public void removeLoadListener(Runnable listener) {
    loadListeners.remove(listener);
  }

  @Override
  public Document document() {
    Document open = document;
    if (open == null) {
      throw new IllegalStateException("The map is not loaded");
    }
    return open;
  }

  @Override
  public boolean edit(String label, Consumer<Edit> body) {
    try {
      document().edit(label, body);
      return true;
    } catch (EditRefused refused) {
      MessageDialog.openInformation(getSite().getShell(), label, refused.getMessage());
      return false;
    }
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type == MapSite.class) {
      return type.cast(document == null ? null : this);
    }
    return super.getAdapter(type);
  }

  @Override
  public boolean isDirty() {
    return document != null && document().isDirty();
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    try {
      NetworkStore.write(document().network(), path());
      document().markSaved(document().state());
      firePropertyChange(PROP_DIRTY);
    } catch (InputException problem) {
      MessageDialog.openError(getSite().getShell(), "Save", problem.getMessage());
    }
  }

  @Override
  public void doSaveAs() {
    doSave(new NullProgressMonitor());
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void dispose() {
    if (document != null) {
      closing();
      document = null;
      loadListeners.forEach(Runnable::run);
    }
    super.dispose();
  }
}

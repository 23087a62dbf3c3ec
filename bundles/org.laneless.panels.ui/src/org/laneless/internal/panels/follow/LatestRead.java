package org.laneless.internal.panels.follow;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.ui.Errand;
import org.laneless.internal.ui.Work;

/** Reads a document in the background. Only the newest request is answered, on the UI thread. */
public final class LatestRead {
  private final String name;
  private final Control owner;
  private final Errand errand = Errand.unlisted();

  public LatestRead(String name, Control owner) {
    this.name = name;
    this.owner = owner;
    owner.addDisposeListener(event -> cancel());
  }

  /** The answer is of the document as it then is: an edit makes the reader start again. */
  public <T> void start(Document document, Document.Reader<T> reader, Consumer<T> answer) {
    long state = document.state();
    Runnable again = () -> start(document, reader, answer);
    errand.start(
        name,
        progress -> document.read(progress, reader),
        result -> {
          if (document.state() == state) {
            answer.accept(result);
          } else {
            again.run();
          }
        },
        reason -> {
          if (reason.isEmpty()) {
            again.run();
          } else {
            Work.showError(owner.getShell(), name, reason);
          }
        });
  }

  public boolean isBusy() {
    return errand.doing().isPresent();
  }

  public void cancel() {
    errand.stop();
  }
}

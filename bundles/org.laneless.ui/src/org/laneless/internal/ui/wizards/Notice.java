package org.laneless.internal.ui.wizards;

import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.laneless.internal.ui.Widgets;
import org.laneless.internal.ui.Work;

/** Says in a page why something was refused. It takes no room until then, and cuts nothing off. */
public final class Notice {
  private final Composite box;
  private final Label icon;
  private final Text text;

  /** For a parent with a grid, whose whole width it takes. */
  public Notice(Composite parent) {
    box = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 0).applyTo(box);
    GridDataFactory.fillDefaults()
        .span(((GridLayout) parent.getLayout()).numColumns, 1)
        .grab(true, false)
        .applyTo(box);
    icon = new Label(box, SWT.NONE);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(icon);
    text = new Text(box, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY);
    text.setBackground(box.getBackground());
    GridDataFactory.fillDefaults().grab(true, false).hint(300, SWT.DEFAULT).applyTo(text);
    Widgets.setShown(box, false);
  }

  /** No words take it away. */
  public void show(String reason) {
    say(Dialog.DLG_IMG_MESSAGE_ERROR, reason);
  }

  /** For what the user should know, but may go on with. */
  public void warn(String caution) {
    say(Dialog.DLG_IMG_MESSAGE_WARNING, caution);
  }

  private void say(String image, String reason) {
    icon.setImage(JFaceResources.getImage(image));
    text.setText(Work.withoutFlags(reason));
    Widgets.setShown(box, !reason.isEmpty());
  }

  /** As {@link Work#modal}, but a failure is shown here and not in a dialog. */
  public <T> Optional<T> attempt(String title, Work.Task<T> task) {
    show("");
    return Work.modal(box.getShell(), title, task, this::show);
  }
}

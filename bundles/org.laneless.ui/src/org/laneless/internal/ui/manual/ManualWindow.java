package org.laneless.internal.ui.manual;

import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** The manual, in a window that can stay open while one works. */
final class ManualWindow extends Window {
  private final Manual manual;

  ManualWindow(Shell parent, Manual manual) {
    super(parent);
    this.manual = manual;
    setShellStyle(SWT.SHELL_TRIM);
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Manual");
    shell.setLayout(new FillLayout());
    shell.setData(this);
  }

  @Override
  protected Point getInitialSize() {
    Rectangle room = getParentShell().getMonitor().getClientArea();
    return new Point(Math.min(1200, room.width - 60), Math.min(820, room.height - 60));
  }

  @Override
  protected Control createContents(Composite parent) {
    return new ManualReader(parent, manual).control();
  }
}

package org.laneless.internal.panels.layers;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.laneless.internal.core.InputException;
import org.laneless.internal.panels.MapPreferences;
import org.laneless.internal.panels.form.Ink;
import org.laneless.internal.web.TileSource;

/** Asks for the address of a tile server. */
final class TileServerDialog extends Dialog {
  private Optional<TileSource> source = Optional.empty();

  TileServerDialog(Shell parent) {
    super(parent);
  }

  Optional<TileSource> ask() {
    return open() == OK ? source : Optional.empty();
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Add a Tile Server");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    Text address = field(area, "&Address", "https://example.org/{z}/{x}/{y}.png");
    Text name = field(area, "&Name", "the server's name");
    Text credit = field(area, "&Credit", "the notice that the provider asks for");
    String advice =
        "Laneless asks this server for the tiles in view. Check that its terms allow that.";
    Label status = Ink.remark(area, advice);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(100, convertHeightInCharsToPixels(2) + 4)
        .applyTo(status);
    for (Text field : List.of(address, name, credit)) {
      field.addListener(
          SWT.Modify,
          event -> {
            String problem = check(name.getText(), address.getText(), credit.getText());
            boolean quiet = problem.isEmpty() || address.getText().isBlank();
            status.setText(quiet ? advice : LegacyActionTools.escapeMnemonics(problem));
            Ink.paint(status, quiet ? Ink.quiet() : Ink.refusal());
            getButton(IDialogConstants.OK_ID).setEnabled(problem.isEmpty());
          });
    }
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    createButton(parent, IDialogConstants.OK_ID, "Add", true).setEnabled(false);
  }

  /** What is wrong, or nothing. */
  private String check(String name, String address, String credit) {
    try {
      TileSource typed = TileSource.of(name, address, credit);
      source = Optional.of(typed);
      return Stream.concat(
              Stream.of(TileSource.OPENSTREETMAP), MapPreferences.tileSources().stream())
          .filter(known -> known.template().equals(typed.template()))
          .map(known -> "This address is already listed, as " + known.name() + ".")
          .findFirst()
          .orElse("");
    } catch (InputException problem) {
      return String.valueOf(problem.getMessage());
    }
  }

  private Text field(Composite area, String label, String hint) {
    new Label(area, SWT.NONE).setText(label);
    Text text = new Text(area, SWT.BORDER);
    text.setMessage(hint);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(convertWidthInCharsToPixels(60), SWT.DEFAULT)
        .applyTo(text);
    return text;
  }
}

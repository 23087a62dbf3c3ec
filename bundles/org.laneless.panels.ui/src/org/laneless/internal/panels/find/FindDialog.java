package org.laneless.internal.panels.find;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.search.Gazetteer;
import org.laneless.internal.core.search.Hit;
import org.laneless.internal.core.search.Search;
import org.laneless.internal.editor.MapSite;
import org.laneless.internal.panels.follow.LatestRead;
import org.laneless.internal.panels.form.Ink;
import org.laneless.model.Coordinates;

/** Searches as the user types. Until then it lists countries and their cities. */
final class FindDialog extends Dialog {
  private final MapSite site;
  private final Document document;
  private Optional<Hit> chosen = Optional.empty();

  /** Enter was pressed before the search had ended. */
  private boolean impatient;

  FindDialog(Shell parent, MapSite site) {
    super(parent);
    this.site = site;
    document = site.document();
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Find a Place");
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Text query = new Text(area, SWT.BORDER);
    query.setMessage(
        isOnEarth()
            ? "Street, zone, city, id, or latitude and longitude"
            : "Street, zone, id, or x and y");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(query);
    PlaceList list =
        new PlaceList(area, convertWidthInCharsToPixels(80), convertHeightInCharsToPixels(18));
    Label status = Ink.remark(area, "");
    LatestRead search = new LatestRead("Finding a place", area);
    Runnable find = () -> find(query.getText().strip(), search, list, status);
    query.addListener(SWT.Modify, event -> find.run());
    query.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
            list.step(event.keyCode == SWT.ARROW_DOWN ? 1 : -1);
            event.doit = false;
          }
        });
    query.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_RETURN && search.isBusy()) {
            impatient = true;
            event.detail = SWT.TRAVERSE_NONE;
          }
        });
    list.viewer.addSelectionChangedListener(event -> choose(list.chosen()));
    list.viewer.addDoubleClickListener(event -> okPressed());
    find.run();
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    createButton(parent, IDialogConstants.OK_ID, "Show on Map", true).setEnabled(false);
  }

  @Override
  protected void okPressed() {
    chosen.ifPresent(
        hit -> {
          super.okPressed();
          if (hit.elements().isEmpty()) {
            site.show(hit.extent());
          } else {
            site.reveal(hit.elements());
          }
        });
  }

  private void find(String text, LatestRead search, PlaceList list, Label status) {
    impatient = false;
    if (text.isEmpty()) {
      search.cancel();
      list.show(isOnEarth() ? Gazetteer.countries() : List.of());
      status.setText(
          isOnEarth()
              ? "Type to search, with or without accents, or choose a country or a city."
              : "Type to search, with or without accents.");
      return;
    }
    choose(Optional.empty());
    search.start(
        document,
        (network, progress) -> Search.find(network, text, progress),
        hits -> {
          list.show(hits);
          list.step(1);
          status.setText(
              hits.isEmpty()
                  ? "Nothing matches. Try fewer letters."
                  : hits.size() == 1 ? "One match." : "The best match is first.");
          if (impatient) {
            okPressed();
          }
        });
  }

  private void choose(Optional<Hit> hit) {
    chosen = hit;
    Button show = getButton(IDialogConstants.OK_ID);
    if (show != null) {
      show.setEnabled(hit.isPresent());
    }
  }

  private boolean isOnEarth() {
    return document.network().getCoordinates() == Coordinates.DEGREES;
  }
}

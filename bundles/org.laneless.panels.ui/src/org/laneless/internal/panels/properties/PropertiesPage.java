package org.laneless.internal.panels.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.laneless.internal.core.attributes.FreeTags;
import org.laneless.internal.core.attributes.Group;
import org.laneless.internal.core.attributes.Sheet;
import org.laneless.internal.core.edit.Change;
import org.laneless.internal.core.edit.Document;
import org.laneless.internal.core.edit.Edit;
import org.laneless.internal.editor.MapSite;
import org.laneless.internal.editor.NetworkEditor;
import org.laneless.internal.panels.ResultProperties;
import org.laneless.internal.panels.follow.EditorLink;
import org.laneless.internal.panels.follow.LatestRead;
import org.laneless.internal.panels.form.Form;
import org.laneless.internal.panels.form.Ink;
import org.laneless.internal.ui.Widgets;
import org.laneless.model.Element;

/** The attributes and tags of what is selected on one map. */
public final class PropertiesPage extends Page implements IPropertySheetPage, EditorLink.Panel {
  private final EditorLink link;
  private final Optional<ResultProperties> results;
  private Optional<Parts> widgets = Optional.empty();

  private record Parts(Form form, TagTable tags, Label notice, LatestRead reading) {
    void commit() {
      form.commit();
      tags.commit();
    }

    void show(Sheet sheet) {
      boolean nothing = sheet.tags().elements().isEmpty();
      // Typing may have begun while the new selection was being read.
      if (!tags.isFor(sheet.tags().elements())) {
        commit();
      }
      tags.show(sheet.tags());
      notice.setText(
          "Select something on the map or in the Outline to see and change its attributes.");
      Widgets.setShown(notice, nothing);
      form.show(sheet.groups());
    }
  }

  public PropertiesPage(NetworkEditor editor) {
    link = new EditorLink(editor, this);
    results = Optional.ofNullable(Adapters.adapt(editor, ResultProperties.class));
  }

  @Override
  public void createControl(Composite parent) {
    Form form = new Form(parent, this::edit);
    widgets =
        Optional.of(
            new Parts(
                form,
                new TagTable(form, this::edit),
                Ink.remark(form.body(), ""),
                new LatestRead("Reading properties", form.control())));
    link.connect(form.control());
    results.ifPresent(shown -> shown.follow(form.control(), this::refresh));
  }

  @Override
  @SuppressWarnings("null") // The platform asks before the control is made, too.
  public Control getControl() {
    return widgets.isPresent() ? widgets.get().form.control() : null;
  }

  @Override
  public void setFocus() {
    widgets.ifPresent(shown -> shown.form.focus());
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    // The link reports the editor's selection, also while another view is active.
  }

  @Override
  public void loaded() {
    widgets.ifPresent(
        shown -> {
          shown.reading.cancel();
          shown.tags.show(new FreeTags(List.of(), List.of()));
          Widgets.say(shown.notice, link.site().isPresent() ? "" : "The map is not open yet.");
          shown.form.show(List.of());
        });
    refresh();
  }

  @Override
  public void changed(Change change) {
    refresh();
  }

  @Override
  public void selected() {
    widgets.ifPresent(Parts::commit);
    refresh();
  }

  private void edit(String label, Consumer<Edit> change) {
    link.site().ifPresent(site -> site.edit(label, change));
    // Text that changes nothing, such as 1.0 for 1, brings no news from the document.
    refresh();
  }

  private void refresh() {
    link.site().ifPresent(site -> widgets.ifPresent(shown -> read(site, shown)));
  }

  private void read(MapSite site, Parts shown) {
    Document document = site.document();
    List<Element> selection = List.copyOf(site.selection());
    Document.Reader<List<Group>> above =
        results.isPresent() ? results.get().groups(selection) : (network, progress) -> List.of();
    shown.reading.start(
        document,
        (network, progress) -> {
          Sheet sheet = Sheet.of(network, document.topology(), selection, progress);
          List<Group> groups = new ArrayList<>(above.read(network, progress));
          groups.addAll(sheet.groups());
          return new Sheet(groups, sheet.tags());
        },
        shown::show);
  }
}

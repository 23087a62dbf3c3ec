package org.laneless.internal.panels.pages;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.laneless.internal.core.attributes.Group;
import org.laneless.internal.core.edit.Edit;
import org.laneless.internal.editor.MapSite;
import org.laneless.internal.panels.form.Form;

/** A form on a page of the editor, which shows the network as it is after each edit or undo. */
public final class SettingsForm {
  private final MapSite site;
  private final Supplier<List<Group>> groups;
  final Form form;

  SettingsForm(Composite parent, MapSite site, Supplier<List<Group>> groups) {
    this.site = site;
    this.groups = groups;
    form = new Form(parent, this::edit);
  }

  /** A page that holds nothing else. */
  public static Control page(Composite parent, MapSite site, Supplier<List<Group>> groups) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 8).applyTo(page);
    SettingsForm settings = new SettingsForm(page, site, groups);
    GridDataFactory.swtDefaults()
        .align(SWT.LEFT, SWT.FILL)
        .grab(true, true)
        .hint(640, SWT.DEFAULT)
        .applyTo(settings.form.control());
    Form.follow(page, site.document(), settings::refresh);
    settings.refresh();
    return page;
  }

  void refresh() {
    form.show(groups.get());
  }

  private void edit(String label, Consumer<Edit> change) {
    site.edit(label, change);
    // Text that changes nothing, such as 1.0 for 1, brings no news from the document.
    refresh();
  }
}

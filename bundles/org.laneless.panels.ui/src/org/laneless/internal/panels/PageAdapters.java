package org.laneless.internal.panels;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.laneless.internal.editor.NetworkEditor;
import org.laneless.internal.panels.outline.OutlinePage;
import org.laneless.internal.panels.properties.PropertiesPage;

/** Gives the platform's Properties and Outline views their pages for a map. */
public final class PageAdapters implements IAdapterFactory {
  @Override
  public <T> T getAdapter(Object adaptable, Class<T> type) {
    if (adaptable instanceof NetworkEditor editor) {
      if (type == IPropertySheetPage.class) {
        return type.cast(new PropertiesPage(editor));
      } else if (type == IContentOutlinePage.class) {
        return type.cast(new OutlinePage(editor));
      }
    }
    return null;
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {IPropertySheetPage.class, IContentOutlinePage.class};
  }
}

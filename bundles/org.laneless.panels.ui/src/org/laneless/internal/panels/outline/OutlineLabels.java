package org.laneless.internal.panels.outline;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.laneless.internal.core.attributes.Branch;
import org.laneless.internal.core.attributes.ElementKind;
import org.laneless.internal.core.attributes.Numbers;
import org.laneless.internal.ui.Icons;
import org.laneless.model.Connector;
import org.laneless.model.Element;

/** A name, then in a quieter colour a count or an id. */
final class OutlineLabels extends LabelProvider
    implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
  private final ResourceManager images = new LocalResourceManager(JFaceResources.getResources());
  private final Map<ElementKind, ImageDescriptor> icons = new EnumMap<>(ElementKind.class);

  @Override
  public StyledString getStyledText(Object row) {
    if (row instanceof Branch branch) {
      return text(branch.label(), Numbers.count(branch.elements().size()));
    } else if (row instanceof Element element) {
      String name = ElementKind.name(element);
      if (name.isEmpty() && element instanceof Connector connector) {
        name = ElementKind.describe(connector.getZone());
      }
      return name.isEmpty()
          ? text(ElementKind.describe(element), "")
          : text(name, "#" + element.getId());
    }
    return text("", row.toString());
  }

  @Override
  @SuppressWarnings("null") // A row may have no image.
  public Image getImage(Object row) {
    if ((row instanceof Branch branch ? branch.elements().get(0) : row)
        instanceof Element element) {
      return images.create(
          icons.computeIfAbsent(
              ElementKind.of(element),
              kind -> Icons.descriptor(OutlineLabels.class, kind.name().toLowerCase(Locale.ROOT))));
    }
    return null;
  }

  @Override
  public void dispose() {
    images.dispose();
    super.dispose();
  }

  private static StyledString text(String name, String detail) {
    return new StyledString(name)
        .append(name.isEmpty() ? detail : "  " + detail, StyledString.QUALIFIER_STYLER);
  }
}

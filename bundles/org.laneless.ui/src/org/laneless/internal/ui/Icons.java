package org.laneless.internal.ui;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.osgi.framework.FrameworkUtil;

/** The pictures in this bundle's icons folder. */
public final class Icons {
  private Icons() {}

  public static ImageDescriptor descriptor(String name) {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg"));
  }

  /** An image that lasts as long as its owner. */
  public static Image image(String name, Control owner) {
    return JFaceResources.managerFor(owner).create(descriptor(name));
  }
}

package org.laneless.internal.panels.preferences;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.laneless.internal.panels.MapPreferences;
import org.laneless.internal.panels.form.Ink;
import org.laneless.internal.web.Overpass;

/** Where roads are downloaded from. */
public final class DownloadsPage extends PreferencePage implements IWorkbenchPreferencePage {
  private Optional<Text> address = Optional.empty();

  @Override
  public void init(IWorkbench workbench) {
    setDescription("Roads are downloaded from OpenStreetMap through an Overpass server.");
  }

  @Override
  protected Control createContents(Composite parent) {
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(0, 0, 8, 0).applyTo(area);
    new Label(area, SWT.NONE).setText("&Overpass address");
    Text text = new Text(area, SWT.BORDER);
    text.setText(MapPreferences.overpassEndpoint().toString());
    GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT).applyTo(text);
    Ink.remark(
        area,
        "The public server is shared and has limits. For heavy use, give the address of your own.");
    address = Optional.of(text);
    text.addListener(
        SWT.Modify,
        event -> {
          setValid(endpoint().isPresent());
          setErrorMessage(
              isValid() ? null : "Type a web address that starts with https:// or http://");
        });
    return area;
  }

  @Override
  protected void performDefaults() {
    address.ifPresent(text -> text.setText(Overpass.DEFAULT_ENDPOINT.toString()));
    super.performDefaults();
  }

  @Override
  public boolean performOk() {
    endpoint().ifPresent(MapPreferences::setOverpassEndpoint);
    return true;
  }

  private Optional<URI> endpoint() {
    try {
      URI typed = new URI(address.map(Text::getText).orElse("").strip());
      return Optional.of(typed)
          .filter(
              uri ->
                  uri.getHost() != null
                      && uri.getPort() <= 65_535
                      && uri.toString().matches("(?i)https?://.*"));
    } catch (URISyntaxException malformed) {
      return Optional.empty();
    }
  }
}

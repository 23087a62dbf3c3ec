<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.laneless.internal.editor.NetworkEditor" class="org.laneless.internal.panels.PageAdapters">
      <adapter type="org.eclipse.ui.views.properties.IPropertySheetPage"/>
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>
  <!-- Properties stays with the map while one of these is active. -->
  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="org.eclipse.ui.views.ContentOutline"/>
    <excludeSources id="org.eclipse.ui.views.ProblemView"/>
    <excludeSources id="org.eclipse.ui.views.ProgressView"/>
    <excludeSources id="org.eclipse.ui.navigator.ProjectExplorer"/>
    <excludeSources id="org.laneless.panels.layers"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.laneless.panels.layers" name="Layers" icon="icons/layers.svg" class="org.laneless.internal.panels.layers.LayersView"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.laneless.panels.style" name="Colours and Widths" class="org.laneless.internal.panels.preferences.StylePage"/>
    <page id="org.laneless.panels.downloads" name="Downloads" class="org.laneless.internal.panels.preferences.DownloadsPage"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.laneless.panels.find" name="Find a Place" description="Find a street, a zone, a city, an id or a position"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.laneless.panels.find" icon="icons/find.svg"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.laneless.panels.find" class="org.laneless.internal.panels.find.FindHandler">
      <enabledWhen>
        <with variable="activeEditor">
          <instanceof value="org.laneless.internal.editor.NetworkEditor"/>
        </with>
      </enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.laneless.panels.find" sequence="M1+F" contextId="org.laneless.ui.map" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.laneless.menu.view?after=additions">
      <command commandId="org.laneless.panels.find" label="Find a Place…" mnemonic="P"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.laneless.panels.toolbar" label="Find">
        <command commandId="org.laneless.panels.find" tooltip="Find a Place"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.laneless.internal.ui.shell.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.laneless.ui.application" name="Laneless"
        description="Routing and traffic assignment for cities where motorcycles and cars share the road.">
      <property name="appName" value="Laneless"/>
      <property name="windowImages" value="icons/laneless.svg"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/laneless.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_default"/>
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.laneless.ui.modelling" name="Modelling" icon="icons/map.svg" class="org.laneless.internal.ui.shell.ModellingPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.laneless.ui.explorer" name="Project Explorer" icon="icons/open.svg" class="org.laneless.internal.ui.views.ExplorerView"/>
    <view id="org.laneless.ui.problems" name="Problems" icon="icons/warning.svg" class="org.laneless.internal.ui.views.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="org.laneless.ui.explorer"/>
    <excludeSources id="org.laneless.ui.problems"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.laneless.ui.welcome" name="Welcome" icon="icons/map.svg" class="org.laneless.internal.ui.views.WelcomePage"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.laneless.ui.map" name="Editing a map" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.laneless.ui.start" name="Start a Map" defaultHandler="org.laneless.internal.ui.files.StartHandler">
      <commandParameter id="from" name="from" optional="false"/>
    </command>
    <command id="org.laneless.ui.import" name="Import into This Map" defaultHandler="org.laneless.internal.ui.files.ImportHandler">
      <commandParameter id="what" name="what" optional="false"/>
    </command>
    <command id="org.laneless.ui.export" name="Export" defaultHandler="org.laneless.internal.ui.export.ExportHandler"/>
    <command id="org.laneless.ui.open" name="Open" defaultHandler="org.laneless.internal.ui.files.OpenHandler"/>
    <command id="org.laneless.ui.revert" name="Revert"/>
    <command id="org.laneless.ui.theme" name="Theme" defaultHandler="org.laneless.internal.ui.shell.ThemeHandler">
      <commandParameter id="theme" name="theme" optional="false"/>
    </command>
    <command id="org.laneless.ui.resetLayout" name="Reset Layout" defaultHandler="org.laneless.internal.ui.shell.ResetLayoutHandler"/>
    <command id="org.laneless.ui.manual" name="Manual" defaultHandler="org.laneless.internal.ui.manual.ManualHandler"/>
    <command id="org.laneless.ui.apiReference" name="API Reference" defaultHandler="org.laneless.internal.ui.manual.ApiReferenceHandler"/>
    <command id="org.laneless.ui.about" name="About Laneless" defaultHandler="org.laneless.internal.ui.shell.AboutHandler"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.file.close" class="org.laneless.internal.ui.files.CloseHandler">
      <activeWhen>
        <with variable="activeEditor">
          <instanceof value="org.eclipse.ui.IEditorPart"/>
        </with>
      </activeWhen>
      <enabledWhen>
        <with variable="activeEditorId">
          <not>
            <equals value="org.laneless.ui.welcome"/>
          </not>
        </with>
      </enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <!-- The menus and their groups are made by MenuBar. -->
    <menuContribution locationURI="menu:file?after=start">
      <command commandId="org.laneless.ui.start" label="New Map…" mnemonic="N">
        <parameter name="from" value="EMPTY"/>
      </command>
      <command commandId="org.laneless.ui.open" label="Open…" mnemonic="O"/>
      <menu id="org.laneless.menu.recent" label="Open Recent" mnemonic="R">
        <dynamic id="org.laneless.ui.recent" class="org.laneless.internal.ui.files.RecentFiles"/>
      </menu>
      <command commandId="org.laneless.ui.start" label="Open the Example…" mnemonic="x">
        <parameter name="from" value="EXAMPLE"/>
      </command>
      <command commandId="org.laneless.ui.start" label="Import a Map…" mnemonic="I">
        <parameter name="from" value="IMPORT"/>
      </command>
      <menu id="org.laneless.menu.import" label="Import into This Map" mnemonic="T">
        <command commandId="org.laneless.ui.import" label="Zones…" mnemonic="Z">
          <parameter name="what" value="ZONES"/>
        </command>
        <command commandId="org.laneless.ui.import" label="Trips…" mnemonic="T">
          <parameter name="what" value="TRIPS"/>
        </command>
        <command commandId="org.laneless.ui.import" label="Counts…" mnemonic="C">
          <parameter name="what" value="COUNTS"/>
        </command>
      </menu>
      <command commandId="org.laneless.ui.export" label="Export…" mnemonic="E"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=saving">
      <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S"/>
      <command commandId="org.eclipse.ui.file.saveAs" label="Save As…" mnemonic="A"/>
      <command commandId="org.laneless.ui.revert" mnemonic="v"/>
      <command commandId="org.eclipse.ui.file.close" mnemonic="C"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=quit">
      <command commandId="org.eclipse.ui.file.exit" label="Quit" mnemonic="Q"/>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=history">
      <command commandId="org.eclipse.ui.edit.undo" mnemonic="U" icon="icons/undo.svg"/>
      <command commandId="org.eclipse.ui.edit.redo" mnemonic="R" icon="icons/redo.svg"/>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=clipboard">
      <command commandId="org.eclipse.ui.edit.cut" mnemonic="t"/>
      <command commandId="org.eclipse.ui.edit.copy" mnemonic="C"/>
      <command commandId="org.eclipse.ui.edit.paste" mnemonic="P"/>
      <command commandId="org.eclipse.ui.edit.delete" mnemonic="D"/>
      <command commandId="org.eclipse.ui.edit.selectAll" mnemonic="A" icon="icons/select-all.svg"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.laneless.menu.view?after=look">
      <menu id="org.laneless.menu.theme" label="Theme" mnemonic="T">
        <command commandId="org.laneless.ui.theme" label="Light" mnemonic="L" style="radio">
          <parameter name="theme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
        </command>
        <command commandId="org.laneless.ui.theme" label="Dark" mnemonic="D" style="radio">
          <parameter name="theme" value="org.eclipse.e4.ui.css.theme.e4_dark"/>
        </command>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:window?after=layout">
      <menu id="org.laneless.menu.showView" label="Show View" mnemonic="V">
        <command commandId="org.eclipse.ui.views.showView" label="Project Explorer" mnemonic="E">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.laneless.ui.explorer"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Layers" mnemonic="L">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.laneless.panels.layers"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Outline" mnemonic="O">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.ContentOutline"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Properties" mnemonic="P">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.PropertySheet"/>
        </command>
        <command commandId="org.eclipse.ui.views.showView" label="Problems" mnemonic="b">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.laneless.ui.problems"/>
        </command>
        <separator name="additions" visible="true"/>
      </menu>
      <command commandId="org.laneless.ui.resetLayout" mnemonic="R"/>
    </menuContribution>
    <menuContribution locationURI="menu:window?after=settings">
      <command commandId="org.eclipse.ui.window.preferences" label="Preferences…" mnemonic="P"/>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=manual">
      <command commandId="org.laneless.ui.manual" mnemonic="M"/>
      <command commandId="org.laneless.ui.apiReference" mnemonic="R"/>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=version">
      <command commandId="org.laneless.ui.about" mnemonic="A"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.laneless.toolbar.file">
      <command commandId="org.laneless.ui.start" label="New Map" icon="icons/new.svg" tooltip="New Map">
        <parameter name="from" value="EMPTY"/>
      </command>
      <command commandId="org.laneless.ui.open" icon="icons/open.svg" tooltip="Open"/>
      <command commandId="org.laneless.ui.start" label="Import a Map" icon="icons/import.svg" tooltip="Import a Map">
        <parameter name="from" value="IMPORT"/>
      </command>
      <command commandId="org.eclipse.ui.file.save" icon="icons/save.svg"/>
      <separator name="history" visible="true"/>
      <!-- The IDE's bundle hides the buttons that have these commands' own ids. -->
      <command id="org.laneless.ui.undo" commandId="org.eclipse.ui.edit.undo" icon="icons/undo.svg"/>
      <command id="org.laneless.ui.redo" commandId="org.eclipse.ui.edit.redo" icon="icons/redo.svg"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <!-- This scheme inherits the default one, and wins where both use a key. -->
    <scheme id="org.laneless.ui.keys" name="Laneless" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+N" commandId="org.laneless.ui.start" schemeId="org.laneless.ui.keys">
      <parameter id="from" value="EMPTY"/>
    </key>
    <key sequence="M1+O" commandId="org.laneless.ui.open" schemeId="org.laneless.ui.keys"/>
    <key sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs" schemeId="org.laneless.ui.keys"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.laneless.ui.keys"/>
    <key sequence="M1+Y" commandId="org.eclipse.ui.edit.redo" schemeId="org.laneless.ui.keys"/>
    <key sequence="M1+I" commandId="org.laneless.ui.about" schemeId="org.laneless.ui.keys"/>
    <key sequence="M2+F1" commandId="org.laneless.ui.apiReference" schemeId="org.laneless.ui.keys"/>
    <key sequence="F1" commandId="org.laneless.ui.manual" contextId="org.eclipse.ui.contexts.dialogAndWindow"
        schemeId="org.laneless.ui.keys"/>
    <key sequence="M3+F" commandId="org.eclipse.ui.views.showView" schemeId="org.laneless.ui.keys">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.laneless.panels.layers"/>
    </key>
    <key sequence="M3+T" commandId="org.eclipse.ui.views.showView" schemeId="org.laneless.ui.keys">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.laneless.panels.layers"/>
    </key>
    <key sequence="M3+P" commandId="org.eclipse.ui.views.showView" schemeId="org.laneless.ui.keys">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.eclipse.ui.views.PropertySheet"/>
    </key>
    <!-- A key without a command takes away the platform's, which is for programmers. -->
    <key sequence="M1+3" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+B" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+R" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+E" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+F8" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F8" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+_" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+{" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M3+-" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M3+CR" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+N" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+W" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+Q Q" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+Q O" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+Q X" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+L" contextId="org.eclipse.ui.contexts.dialogAndWindow" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+F3" contextId="org.eclipse.ui.contexts.dialogAndWindow" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.activities">
    <!-- Never enabled: it hides the menus, views, wizards and preferences of the IDE's bundles. -->
    <activity id="org.laneless.ui.ide" name="Programming tools"/>
    <activityPatternBinding activityId="org.laneless.ui.ide" pattern="org\.eclipse\.(ui\.ide|ui\.editors|ui\.navigator|ui\.workbench\.texteditor|team|compare|ltk|equinox|urischeme)[^/]*/(?!org\.eclipse\.ui\.views\.ProgressView).*"/>
    <activityPatternBinding activityId="org.laneless.ui.ide" pattern="org\.eclipse\.ui\.views/(?!org\.eclipse\.ui\.views\.(PropertySheet|ContentOutline)$).*"/>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.laneless.internal.ui.shell.Application"/>
    </application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.laneless.ui.application" name="Laneless">
      <property name="appName" value="Laneless"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.laneless.ui.modelling" name="Modelling" class="org.laneless.internal.ui.shell.ModellingPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.laneless.ui.map" name="Editing a map" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="file" label="File" mnemonic="i">
        <command commandId="org.eclipse.ui.file.close"/>
        <command commandId="org.eclipse.ui.file.save"/>
        <command commandId="org.eclipse.ui.file.saveAs"/>
        <separator name="additions" visible="true"/>
        <separator name="quit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" label="Quit"/>
      </menu>
      <menu id="edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo"/>
        <command commandId="org.eclipse.ui.edit.redo"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.eclipse.ui.edit.cut"/>
        <command commandId="org.eclipse.ui.edit.copy"/>
        <command commandId="org.eclipse.ui.edit.paste"/>
        <command commandId="org.eclipse.ui.edit.delete"/>
        <command commandId="org.eclipse.ui.edit.selectAll"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="org.laneless.menu.map" label="Map" mnemonic="M">
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="org.laneless.menu.view" label="View" mnemonic="V">
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="window" label="Window" mnemonic="W">
        <separator name="additions" visible="true"/>
        <command commandId="org.eclipse.ui.window.preferences"/>
      </menu>
      <menu id="help" label="Help" mnemonic="H">
        <separator name="additions" visible="true"/>
      </menu>
    </menuContribution>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.laneless.routing.view" name="Routing" icon="icons/route.svg" class="org.laneless.internal.routes.RoutingView"/>
  </extension>
  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="org.laneless.routing.view"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F5" commandId="org.eclipse.ui.views.showView" schemeId="org.laneless.ui.keys">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.laneless.routing.view"/>
    </key>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.laneless.menu.showView">
      <command commandId="org.eclipse.ui.views.showView" label="Routing" mnemonic="R">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.laneless.routing.view"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.laneless.menu.map?after=additions">
      <command commandId="org.eclipse.ui.views.showView" label="Find Routes" icon="icons/route.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.laneless.routing.view"/>
      </command>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.laneless.routing.toolbar" label="Routing">
        <command commandId="org.eclipse.ui.views.showView" label="Find Routes" tooltip="Find Routes" icon="icons/route.svg">
          <parameter name="org.eclipse.ui.views.showView.viewId" value="org.laneless.routing.view"/>
        </command>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>

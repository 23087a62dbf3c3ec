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
</plugin>

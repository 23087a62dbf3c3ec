<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.laneless.location.feature" label="Facility location" version="0.1.0.qualifier" provider-name="Laneless">
  <description>Chooses the sites that serve the zones best. In the workbench it is under Map &gt; Solve.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.laneless.location" version="0.0.0"/>
</feature>

<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.laneless.design.feature" label="Network design" version="0.1.0.qualifier" provider-name="Laneless">
  <description>Chooses the projects that save the most travel time within a budget. In the workbench it is under Map &gt; Solve.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.laneless.design" version="0.0.0"/>
</feature>

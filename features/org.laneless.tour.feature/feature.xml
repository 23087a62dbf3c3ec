<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.laneless.tour.feature" label="Tour" version="0.1.0.qualifier" provider-name="Laneless">
  <description>Finds the quickest or shortest order in which to visit some stops. In the workbench it is under Map &gt; Solve.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>
  <plugin id="org.laneless.tour" version="0.0.0"/>
</feature>

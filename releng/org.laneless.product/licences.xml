<?xml version="1.0" encoding="UTF-8"?>
<!-- Gathers the licence texts that third-party.txt names, for package.xml. -->
<project name="licences">
  <macrodef name="standard-text">
    <attribute name="of"/>
    <attribute name="as"/>
    <sequential>
      <copy tofile="${licences}/@{as}.txt">
        <javaresource name="META-INF/licenses/@{of}/license.txt" classpathref="maven.plugin.classpath"/>
      </copy>
    </sequential>
  </macrodef>

  <!-- The notice with which a schema in a shipped jar begins. -->
  <macrodef name="schema-notice">
    <attribute name="bundle"/>
    <attribute name="schema"/>
    <attribute name="as"/>
    <sequential>
      <concat destfile="${licences}/@{as}.txt" encoding="UTF-8" outputencoding="UTF-8">
        <zipentry name="@{schema}"><fileset dir="${linux}/plugins" includes="@{bundle}_*.jar"/></zipentry>
        <filterchain>
          <tokenfilter>
            <filetokenizer/>
            <replaceregex pattern="\s*(\*/\s*)?\nsyntax = .*" replace="${line.separator}" flags="s"/>
            <replaceregex pattern="^(// ?|/\*\* )" replace="" flags="gm"/>
          </tokenfilter>
        </filterchain>
      </concat>
    </sequential>
  </macrodef>

  <target name="licences">
    <delete dir="${licences}"/>
    <!-- No Maven artifact holds these. Each is verbatim the licence file of its project's release, as conda-forge packages it:
         ANTLR 4.13.2, ICU 78.1, libffi 3.4.6, LZ4 1.10.0, xxHash 0.8.3, and XZ Utils for 0BSD.
         Stax2.txt is the upstream part of Debian's copyright file for libstax2-api-java. -->
    <copy todir="${licences}">
      <fileset dir="licences"/>
    </copy>
    <standard-text of="apache_v2" as="Apache-2.0"/>
    <standard-text of="epl_v1" as="EPL-1.0"/>
    <standard-text of="epl_v2" as="EPL-2.0"/>
    <standard-text of="gpl_v3" as="GPL-3.0"/>
    <standard-text of="lgpl_v3" as="LGPL-3.0"/>
    <schema-notice bundle="com.google.protobuf" schema="google/protobuf/any.proto" as="Protocol-Buffers"/>
    <schema-notice bundle="wrapped.org.openstreetmap.pbf.osmpbf" schema="osmformat.proto" as="OSM-binary-schemas"/>
    <!-- Bouncy Castle keeps its licence in a class, which prints it. -->
    <java classname="org.bouncycastle.LICENSE" fork="true" failonerror="true" output="${licences}/Bouncy-Castle.txt" logError="true">
      <classpath><fileset dir="${linux}/plugins" includes="bcprov_*.jar"/></classpath>
    </java>
  </target>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<!-- Finishes the products that Tycho has laid out, and packs them. pom.xml gives "version" and "checkout". -->
<project name="package">
  <property name="name" value="laneless-${version}"/>
  <property name="out" location="target"/>
  <property name="icons" location="${out}/icons"/>
  <property name="products" location="${out}/products/laneless"/>
  <property name="linux" location="${products}/linux/gtk/x86_64"/>
  <property name="licences" location="${out}/licences"/>
  <import file="licences.xml"/>

  <!-- What every platform's product holds. -->
  <macrodef name="finish">
    <attribute name="dir"/>
    <sequential>
      <copy todir="@{dir}">
        <fileset dir="root"/>
        <fileset dir="${checkout}" includes="LICENSE,README.md,docs/*.md,docs/images/*"/>
        <fileset dir="${checkout}/bundles/org.laneless.ui" includes="third-party.txt"/>
      </copy>
      <sync todir="@{dir}/licences">
        <fileset dir="${licences}"/>
      </sync>
      <copy todir="@{dir}/docs/api">
        <fileset dir="${out}/api"/>
      </copy>
      <!-- p2 would go on looking for the build's own repositories. -->
      <delete dir="@{dir}/p2/org.eclipse.equinox.p2.engine/.settings"/>
    </sequential>
  </macrodef>

  <!-- Ant does not read a file's mode, so the programs are named. -->
  <macrodef name="pack">
    <attribute name="dir"/>
    <attribute name="platform"/>
    <attribute name="programs"/>
    <element name="more" implicit="true" optional="true"/>
    <sequential>
      <tar destfile="${out}/${name}-@{platform}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="@{dir}" prefix="${name}" excludes="@{programs}"/>
        <tarfileset dir="@{dir}" prefix="${name}" includes="@{programs}" filemode="755"/>
        <more/>
      </tar>
    </sequential>
  </macrodef>

  <macrodef name="macos">
    <attribute name="arch"/>
    <sequential>
      <local name="top"/>
      <property name="top" location="${products}/macosx/cocoa/@{arch}"/>
      <finish dir="${top}/Laneless.app/Contents/Eclipse"/>
      <copy todir="${top}" overwrite="true" encoding="UTF-8">
        <fileset dir="macos"/>
        <filterset><filter token="VERSION" value="${version}"/></filterset>
      </copy>
      <copy file="${icons}/laneless.icns" todir="${top}/Laneless.app/Contents/Resources"/>
      <pack dir="${top}" platform="macos-@{arch}" programs="laneless,*/Contents/MacOS/laneless,*/Contents/Eclipse/laneless"/>
    </sequential>
  </macrodef>

  <target name="icons">
    <java sourcefile="${checkout}/releng/icons/src/MakeIcons.java" classpathref="maven.plugin.classpath" fork="true" failonerror="true">
      <jvmarg line="-Djava.awt.headless=true -XX:TieredStopAtLevel=1"/>
      <arg file="${checkout}/bundles/org.laneless.ui/icons/laneless.svg"/>
      <arg file="${icons}/laneless"/>
    </java>
  </target>

  <!-- Help > API Reference. Checkstyle finds missing comments; javadoc would also demand a tag for every parameter. -->
  <target name="api-reference">
    <delete dir="${out}/api"/>
    <javadoc executable="${java.home}/bin/javadoc" sourcepath="${checkout}/bundles/org.laneless.api/src" packagenames="org.laneless.api.*"
        classpathref="maven.plugin.classpath" destdir="${out}/api" windowtitle="Laneless API" doctitle="Laneless ${version} API"
        access="public" use="true" encoding="UTF-8" docencoding="UTF-8" locale="en" failonerror="true">
      <arg line="-Werror -Xdoclint:all,-missing -quiet -notimestamp -J-XX:TieredStopAtLevel=1"/>
    </javadoc>
  </target>

  <target name="linux" depends="icons,api-reference,licences">
    <finish dir="${linux}"/>
    <copy todir="${linux}">
      <fileset dir="linux"/>
      <fileset dir="${icons}" includes="laneless.png"/>
    </copy>
    <chmod dir="${linux}" includes="laneless,add-to-menu" perm="755"/>
    <!-- A start leaves files that hold only for this folder and this Java, and a build without "clean" finds them. -->
    <delete includeemptydirs="true">
      <fileset dir="${linux}" includes=".built,configuration/*.jsa,configuration/*.log,configuration/org.eclipse.osgi/**,
          configuration/org.eclipse.core.runtime/**,configuration/org.eclipse.equinox.app/**"/>
    </delete>
    <pack dir="${linux}" platform="linux-x86_64" programs="laneless,add-to-menu"/>
  </target>

  <target name="linux-with-java" depends="linux">
    <fail message="The archive with Java is made from the build's own JDK, so it needs Linux on x86_64.">
      <condition><not><os name="Linux" arch="amd64"/></not></condition>
    </fail>
    <delete dir="${out}/runtime"/>
    <!-- All of Java SE, since a plug-in may use any of it. -->
    <exec executable="${java.home}/bin/jlink" failonerror="true">
      <arg value="--add-modules=java.se,jdk.charsets,jdk.crypto.ec,jdk.localedata,jdk.management,jdk.net,jdk.unsupported,jdk.xml.dom,jdk.zipfs"/>
      <arg line="--no-header-files --no-man-pages --output"/>
      <arg file="${out}/runtime"/>
    </exec>
    <!-- jlink leaves out the archive of Java's own classes, without which every start is slower. -->
    <exec executable="${out}/runtime/bin/java" failonerror="true">
      <arg line="-Xshare:dump -Xlog:disable"/>
    </exec>
    <pack dir="${linux}" platform="linux-x86_64-with-java" programs="laneless,add-to-menu">
      <tarfileset dir="${out}/runtime" prefix="${name}/runtime" excludes="bin/*,lib/jspawnhelper,lib/jexec"/>
      <tarfileset dir="${out}/runtime" prefix="${name}/runtime" includes="bin/*,lib/jspawnhelper,lib/jexec" filemode="755"/>
    </pack>
  </target>

  <target name="windows" depends="icons,api-reference,licences">
    <finish dir="${products}/win32/win32/x86_64"/>
    <zip destfile="${out}/${name}-windows-x86_64.zip">
      <zipfileset dir="${products}/win32/win32/x86_64" prefix="${name}" excludes="laneless"/>
      <zipfileset dir="windows" prefix="${name}"/>
      <zipfileset dir="${icons}" prefix="${name}" includes="laneless.ico"/>
    </zip>
  </target>

  <target name="macos" depends="icons,api-reference,licences">
    <macos arch="x86_64"/>
    <macos arch="aarch64"/>
  </target>

  <!-- Readies the Linux product for use where it lies. It comes after the archives, which must not hold its traces. -->
  <target name="first-start">
    <!-- The first start fills the framework's caches, which later commands only read. -->
    <exec executable="${linux}/laneless" failonerror="true">
      <env key="LANELESS_JAVA_OPTIONS" value=""/>
      <arg value="--version"/>
    </exec>
    <!-- Commands start sooner from an archive of the classes that this one loads, where Java can make one. -->
    <exec executable="${linux}/laneless" dir="${linux}" output="${out}/demo.log">
      <env key="JDK_JAVA_OPTIONS" value="-XX:ArchiveClassesAtExit=configuration/commands.jsa"/>
      <arg value="demo"/>
      <arg value="--out=${out}/demo"/>
    </exec>
    <touch file="${linux}/.built"/>
  </target>

  <target name="everyday" depends="linux,first-start"/>
  <target name="all-platforms" depends="linux,linux-with-java,windows,macos,first-start"/>
</project>

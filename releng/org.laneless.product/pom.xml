<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.laneless</groupId>
    <artifactId>laneless</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.laneless.product</artifactId>
  <packaging>eclipse-repository</packaging>

  <properties>
    <product>${project.build.directory}/products/laneless/linux/gtk/x86_64</product>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <skipArchive>true</skipArchive>
          <xzCompress>false</xzCompress>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>materialize-products</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>finish-product</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <copy todir="${product}">
                  <fileset dir="root"/>
                  <fileset dir="${laneless.root}" includes="LICENSE,docs/*.md"/>
                </copy>
                <chmod file="${product}/laneless" perm="755"/>
                <!-- The first start fills the framework's caches, which later commands only read. -->
                <exec executable="${product}/laneless" failonerror="true">
                  <env key="LANELESS_JAVA_OPTIONS" value=""/>
                  <arg value="--version"/>
                </exec>
                <!-- Commands start sooner from an archive of the classes that this one loads, where Java can make one. -->
                <exec executable="${product}/laneless" dir="${product}" output="${project.build.directory}/demo.log">
                  <env key="JDK_JAVA_OPTIONS" value="-XX:ArchiveClassesAtExit=configuration/commands.jsa"/>
                  <arg value="demo"/>
                  <arg value="--out=${project.build.directory}/demo"/>
                </exec>
                <touch file="${product}/.built"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

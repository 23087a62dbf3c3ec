<?xml version="1.0" encoding="UTF-8"?>
<!-- Outside the Tycho reactor, so that the peers stay out of the product. Build the product first. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.laneless</groupId>
  <artifactId>benchmarks</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <product>${project.basedir}/../org.laneless.product/target/products/laneless/linux/gtk/x86_64</product>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
      <version>1.5.2</version>
    </dependency>
    <dependency>
      <groupId>com.graphhopper</groupId>
      <artifactId>graphhopper-core</artifactId>
      <version>10.2</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.16</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The product's jars have no Maven coordinates, and Ant can find them by pattern. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>compile</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <path id="libraries">
                  <!-- GraphHopper gets the HPPC that it was built for. Ours serves only to read maps. -->
                  <pathelement location="${com.carrotsearch:hppc:jar}"/>
                  <fileset dir="${product}/plugins" includes="*.jar"/>
                  <path refid="maven.compile.classpath"/>
                </path>
                <delete dir="${project.build.outputDirectory}"/>
                <mkdir dir="${project.build.outputDirectory}"/>
                <javac srcdir="src" destdir="${project.build.outputDirectory}" classpathref="libraries"
                    release="17" encoding="UTF-8" debug="true" fork="true" includeantruntime="false">
                  <compilerarg line="-proc:none -Xlint:all,-path,-classfile -Werror"/>
                </javac>
                <echo file="${project.build.directory}/classpath"
                    message="${project.build.outputDirectory}:${toString:libraries}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>

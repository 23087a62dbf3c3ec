<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.laneless</groupId>
    <artifactId>laneless</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <properties>
    <laneless.diagrams>false</laneless.diagrams>
  </properties>

  <modules>
    <module>org.laneless.testing</module>
    <module>org.laneless.testing.results</module>
    <module>org.laneless.testing.ui</module>
    <module>workbench</module>
    <module>org.laneless.graph.tests</module>
    <module>org.laneless.routing.tests</module>
    <module>org.laneless.assignment.tests</module>
    <module>org.laneless.demand.tests</module>
    <module>org.laneless.core.tests</module>
    <module>org.laneless.io.tests</module>
    <module>org.laneless.render.tests</module>
    <module>org.laneless.report.tests</module>
    <module>org.laneless.study.tests</module>
    <module>org.laneless.web.tests</module>
    <module>org.laneless.install.tests</module>
    <module>org.laneless.example.tests</module>
    <module>org.laneless.diagram.tests</module>
    <module>org.laneless.problems.tests</module>
    <module>org.laneless.ui.tests</module>
    <module>org.laneless.map.ui.tests</module>
    <module>org.laneless.routing.ui.tests</module>
    <module>org.laneless.compare.ui.tests</module>
    <module>org.laneless.assignment.ui.tests</module>
    <module>org.laneless.demand.ui.tests</module>
    <module>org.laneless.flows.ui.tests</module>
    <module>org.laneless.product.tests</module>
  </modules>

  <build>
    <plugins>
      <!-- Null analysis is for the product's source. JUnit fills a test's fields behind its back. -->
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <failOnWarning>false</failOnWarning>
          <compilerArgs combine.self="override">
            <arg>-nowarn</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <argLine>-Xmx2g -Djava.awt.headless=true</argLine>
          <trimStackTrace>true</trimStackTrace>
          <systemProperties>
            <laneless.root>${laneless.root}</laneless.root>
            <laneless.diagrams>${laneless.diagrams}</laneless.diagrams>
            <!-- For the test that runs Maven itself. -->
            <laneless.maven.cache>${settings.localRepository}</laneless.maven.cache>
            <laneless.maven.settings>${session.request.userSettingsFile.absolutePath}</laneless.maven.settings>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>sirius</id>
      <properties>
        <laneless.diagrams>true</laneless.diagrams>
      </properties>
      <modules>
        <module>org.laneless.sirius.tests</module>
      </modules>
    </profile>
  </profiles>
</project>

<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.propwright</groupId>
    <artifactId>propwright-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>propwright-benchmarks</artifactId>
  <name>Propwright benchmarks</name>
  <description>Generated properties beside their hand-written peers.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <errorprone.module.args>${errorprone.annotated.args}</errorprone.module.args>
    <benchmarks>.</benchmarks>
    <lint.module>,-serial</lint.module>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.propwright</groupId>
      <artifactId>propwright-processor</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>dev.propwright</groupId>
      <artifactId>propwright-swing</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.propwright</groupId>
      <artifactId>propwright-javafx</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjfx</groupId>
      <artifactId>javafx-controls</artifactId>
    </dependency>
    <dependency>
      <groupId>org.testfx</groupId>
      <artifactId>openjfx-monocle</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jol</groupId>
      <artifactId>jol-core</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>dev.propwright</groupId>
              <artifactId>propwright-processor</artifactId>
              <version>${project.version}</version>
            </path>
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>benchmarks</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>measure</id>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <arguments>
                    <argument>--enable-native-access=ALL-UNNAMED</argument>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>-Djdk.attach.allowAttachSelf</argument>
                    <argument>-Djol.magicFieldOffset=true</argument>
                    <argument>-Dglass.platform=Monocle</argument>
                    <argument>-Dmonocle.platform=Headless</argument>
                    <argument>-Dprism.order=sw</argument>
                    <argument>dev.propwright.benchmarks.Report</argument>
                    <argument>${project.build.directory}</argument>
                    <argument>${benchmarks}</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>

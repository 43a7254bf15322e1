<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.openmgcf</groupId>
    <artifactId>mgcf-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>mgcf</artifactId>
  <description>The gateway and the mgcf command.</description>

  <dependencies>
    <dependency>
      <groupId>org.openmgcf</groupId>
      <artifactId>mgcf-isup</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openmgcf</groupId>
      <artifactId>mgcf-sigtran</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openmgcf</groupId>
      <artifactId>mgcf-sip</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openmgcf</groupId>
      <artifactId>mgcf-media</artifactId>
    </dependency>
    <dependency>
      <groupId>io.netty</groupId>
      <artifactId>netty-codec-http</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
    </dependency>
    <dependency>
      <groupId>com.googlecode.libphonenumber</groupId>
      <artifactId>libphonenumber</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-text</artifactId>
    </dependency>
    <dependency>
      <groupId>io.micrometer</groupId>
      <artifactId>micrometer-registry-prometheus</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openmgcf</groupId>
      <artifactId>mgcf-testkit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mobicents.protocols.ss7.isup</groupId>
      <artifactId>isup-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mobicents.protocols.ss7.isup</groupId>
      <artifactId>isup-impl</artifactId>
    </dependency>
    <dependency>
      <groupId>javolution</groupId>
      <artifactId>javolution</artifactId>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>

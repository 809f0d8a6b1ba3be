<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>nl.looptijd</groupId>
    <artifactId>looptijd</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>notification-service</artifactId>
  <description>Letters: wording, PDF, delivery and proof of sending.</description>

  <dependencies>
    <dependency>
      <groupId>nl.looptijd</groupId>
      <artifactId>customer-vault</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-mail</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.openhtmltopdf</groupId>
      <artifactId>openhtmltopdf-pdfbox</artifactId>
      <version>1.1.31</version>
    </dependency>
  </dependencies>
</project>

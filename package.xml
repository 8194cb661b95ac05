<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>LinearGuideWB</name>
  <description>Profile-rail linear guides: place rails and blocks from vendor catalogs, check their life from the masses of the CAD model, and export a BOM with order codes.</description>
  <version>1.0.0</version>
  <maintainer email="contributors@example.org">LinearGuideWB contributors</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <url type="repository" branch="main">https://example.org/LinearGuideWB</url>
  <icon>icons/workbench.svg</icon>
  <freecadmin>0.20.0</freecadmin>
  <content>
    <workbench>
      <classname>LinearGuideWorkbench</classname>
      <subdirectory>./</subdirectory>
    </workbench>
  </content>
</package>

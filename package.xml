<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>LinearGuideWB</name>
  <description>Profile-rail linear guides: place rails and blocks from vendor catalogs, check their life from the masses of the CAD model, and export a BOM with order codes.</description>
  <version>2.0.0</version>
  <date>2027-01-02</date>
  <maintainer email="contributors@example.org">LinearGuideWB contributors</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <url type="repository" branch="main">https://example.org/LinearGuideWB</url>
  <url type="readme">https://example.org/LinearGuideWB/README.md</url>
  <icon>icons/workbench.svg</icon>
  <freecadmin>0.20.0</freecadmin>
  <pythonmin>3.8.0</pythonmin>
  <depend type="python">numpy</depend>
  <depend type="python">PyYAML</depend>
  <depend type="python" optional="true">openpyxl</depend>
  <tag>linear guide</tag>
  <tag>machine design</tag>
  <tag>bearing life</tag>
  <tag>BOM</tag>
  <content>
    <workbench>
      <classname>LinearGuideWorkbench</classname>
      <subdirectory>./</subdirectory>
    </workbench>
  </content>
</package>

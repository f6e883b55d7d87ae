<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.weldbench.rcp.feature" label="Weldbench product" version="0.1.0.qualifier" provider-name="Weldbench">
  <description>Branding, start-up and start script of the stand-alone product.</description>
  <plugin id="org.weldbench.rcp" version="0.0.0"/>
  <plugin id="org.weldbench.nl.compare" version="0.0.0"/>
  <plugin id="org.weldbench.nl.editors" version="0.0.0"/>
  <plugin id="org.weldbench.nl.ide" version="0.0.0"/>
  <plugin id="org.weldbench.nl.ide.application" version="0.0.0"/>
  <plugin id="org.weldbench.nl.jface" version="0.0.0"/>
  <plugin id="org.weldbench.nl.navigator" version="0.0.0"/>
  <plugin id="org.weldbench.nl.navigator.resources" version="0.0.0"/>
  <plugin id="org.weldbench.nl.team" version="0.0.0"/>
  <plugin id="org.weldbench.nl.texteditor" version="0.0.0"/>
  <plugin id="org.weldbench.nl.ui" version="0.0.0"/>
  <plugin id="org.weldbench.nl.views" version="0.0.0"/>
  <plugin id="org.weldbench.nl.workbench" version="0.0.0"/>
</feature>

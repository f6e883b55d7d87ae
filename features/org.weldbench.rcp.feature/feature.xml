<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.weldbench.rcp.feature" label="Weldbench product" version="0.1.0.qualifier" provider-name="Weldbench">
  <description>Branding, start-up and start script of the stand-alone product.</description>
  <plugin id="org.weldbench.rcp" version="0.0.0"/>
</feature>

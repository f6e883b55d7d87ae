<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.weldbench.analysis.designCodes">
    <code class="org.weldbench.analysis.tests.WorksRule"/>
  </extension>
  <extension point="org.weldbench.analysis.catalogues">
    <catalogue class="org.weldbench.analysis.tests.WorksRule"/>
  </extension>
</plugin>

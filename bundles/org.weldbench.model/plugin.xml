<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:weldbench:1" class="org.weldbench.model.WeldPackage" genModel="model/weld.genmodel"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="weld" class="org.weldbench.model.io.WeldResource$ResourceFactory"/>
  </extension>
</plugin>

<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.weldbench.feature"><category name="weldbench"/></feature>
  <category-def name="weldbench" label="Weldbench"/>
</site>

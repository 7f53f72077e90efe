<?xml version="1.0" encoding="UTF-8"?>
<project version="4">
  <component name="EntryPointsManager">
    <list size="1">
      <item index="0" class="java.lang.String" itemvalue="dev.propwright.annotations.*" />
    </list>
    <writeAnnotations>
      <writeAnnotation name="dev.propwright.annotations.DependencyProperty" />
    </writeAnnotations>
  </component>
</project>

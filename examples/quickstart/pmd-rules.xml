<?xml version="1.0" encoding="UTF-8"?>
<ruleset name="quickstart" xmlns="http://pmd.sourceforge.net/ruleset/2.0.0">
  <description>The rules of PMD that need to know of Propwright's annotations. Add your others.</description>
  <rule ref="category/java/bestpractices.xml/UnusedPrivateMethod">
    <properties>
      <property name="ignoredAnnotations" value="dev.propwright.annotations.OnChanged,dev.propwright.annotations.Coerce,dev.propwright.annotations.Validate,dev.propwright.annotations.ComputedProperty"/>
    </properties>
  </rule>
  <rule ref="category/java/bestpractices.xml/UnusedFormalParameter">
    <properties>
      <property name="violationSuppressXPath" value="ancestor::MethodDeclaration/ModifierList/Annotation[@SimpleName = ('OnChanged', 'Coerce')]"/>
    </properties>
  </rule>
  <rule ref="category/java/bestpractices.xml/UnusedPrivateField"/>
  <rule ref="category/java/design.xml/ImmutableField">
    <properties>
      <property name="violationSuppressXPath" value="ancestor::FieldDeclaration/ModifierList/Annotation[@SimpleName = 'DependencyProperty']"/>
    </properties>
  </rule>
  <rule ref="category/java/design.xml/SingularField">
    <properties>
      <property name="ignoredAnnotations" value="dev.propwright.annotations.DependencyProperty"/>
    </properties>
  </rule>
</ruleset>

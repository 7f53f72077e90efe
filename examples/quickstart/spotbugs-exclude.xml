<?xml version="1.0" encoding="UTF-8"?>
<FindBugsFilter>
  <!-- Generated code. -->
  <Match>
    <Or>
      <Annotation name="dev.propwright.spi.GeneratedBase"/>
      <Class name="~.*Base\$(Metadata|PrivateFields|PrivateMethods).*"/>
    </Or>
  </Match>
  <!-- The base reads and writes property fields and calls callbacks through handles, which SpotBugs cannot follow. -->
  <Match>
    <Annotation name="~dev\.propwright\.annotations\.(.*Property|OnChanged|Coerce|Validate)"/>
    <Bug code="UPM,UuF,UrF,UwF,SS"/>
  </Match>
</FindBugsFilter>

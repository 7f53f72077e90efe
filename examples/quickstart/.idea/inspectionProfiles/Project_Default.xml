<component name="InspectionProjectProfileManager">
  <profile version="1.0">
    <option name="myName" value="Project Default" />
    <inspection_tool class="FieldCanBeLocal" enabled="true" level="WARNING" enabled_by_default="true">
      <option name="EXCLUDE_ANNOS">
        <value>
          <list size="1">
            <item index="0" class="java.lang.String" itemvalue="dev.propwright.annotations.DependencyProperty" />
          </list>
        </value>
      </option>
    </inspection_tool>
  </profile>
</component>

<ServerManagerConfiguration>
  <ProxyGroup name="representations">
    <ChartRepresentationProxy name="DiagramRepresentation" class="vtkPVDiagramRepresentation"
        processes="client|renderserver|dataserver">
      <Documentation>
        The base of the Diagram View's representations. By itself it says what to do with a
        table that none of them can show.
      </Documentation>
      <InputProperty name="Input" command="SetInputConnection">
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkTable"/>
        </DataTypeDomain>
        <Documentation>The table to show.</Documentation>
      </InputProperty>
      <IntVectorProperty name="Visibility" label="Visibility" command="SetVisibility"
          number_of_elements="1" default_values="1" panel_visibility="never">
        <BooleanDomain name="bool"/>
        <Documentation>Whether it is shown.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="ForceUseCache" command="SetForceUseCache" number_of_elements="1"
          default_values="0" is_internal="1"/>
      <DoubleVectorProperty name="ForcedCacheKey" command="SetForcedCacheKey" number_of_elements="1"
          default_values="none" is_internal="1"/>
      <SubProxy command="SetSelectionRepresentation">
        <RepresentationProxy name="SelectionRepresentation" class="vtkChartSelectionRepresentation"
            processes="client|renderserver|dataserver">
          <InputProperty name="SelectionInput" command="SetInputConnection"/>
        </RepresentationProxy>
      </SubProxy>
    </ChartRepresentationProxy>
  </ProxyGroup>
</ServerManagerConfiguration>

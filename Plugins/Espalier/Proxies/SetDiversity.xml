<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="SetDiversity" label="Set Diversity"
        class="vtkSetDiversity">
      <Documentation short_help="Measure the depth and diversity of each set.">
        One row for each set of projected rows: its size, its depth in each part, its spread, the
        evenness of its parts and its distance from the whole population.
      </Documentation>
      <InputProperty name="Input" label="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkTable"/>
        </DataTypeDomain>
        <InputKindDomain name="kind" needs="projected"/>
        <Documentation>The output of Barycentric Projection.</Documentation>
      </InputProperty>
      <StringVectorProperty name="SetColumn" label="Set Column" command="SetColumn"
          number_of_elements="1" default_values="" initial_string="SetColumn">
        <ColumnDomain name="columns" guess="sets">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>Which set each row is in. A blank is in none.</Documentation>
      </StringVectorProperty>
      <Hints>
        <ShowInMenu category="Espalier" icon=":/Espalier/SetDiversity"/>
        <View type="SpreadSheetView"/>
        <PipelineIcon name="SpreadSheetView"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>

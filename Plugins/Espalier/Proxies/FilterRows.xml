<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="FilterRows" label="Filter Rows" class="vtkFilterRows">
      <Documentation short_help="Pick rows by value or by range.">
        Keeps the rows of a table that hold one of some values, or lie in a range.
      </Documentation>
      <InputProperty name="Input" label="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkTable"/>
        </DataTypeDomain>
        <Documentation>A table.</Documentation>
      </InputProperty>
      <StringVectorProperty name="Column" label="Column" command="SetColumn"
          number_of_elements="1" default_values="">
        <ColumnDomain name="columns" guess="other">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>
          The column to look in. Left alone, it is the only one that holds all the values.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Values" label="Values" command="AddValue"
          clean_command="ClearValues" repeat_command="1" number_of_elements_per_command="1">
        <ChoicesDomain name="choices" input="Input" values_of_property="Column"/>
        <Hints><ShowLabel/></Hints>
        <Documentation>Keep the rows that hold one of these.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Minimum" label="Minimum" command="SetMinimum"
          number_of_elements="1" default_values="">
        <Hints>
          <PlaceholderText>No bound</PlaceholderText>
        </Hints>
        <Documentation>
          Keep the rows from this number or text up. Blank for no bound.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Maximum" label="Maximum" command="SetMaximum"
          number_of_elements="1" default_values="">
        <Hints>
          <PlaceholderText>No bound</PlaceholderText>
        </Hints>
        <Documentation>
          Keep the rows up to this number or text. Blank for no bound.
        </Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="Invert" label="Invert" command="SetInvert" number_of_elements="1"
          default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Keep the other rows.</Documentation>
      </IntVectorProperty>
      <Hints>
        <ShowInMenu category="Espalier" icon=":/Espalier/FilterRows"/>
        <View type="SpreadSheetView"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>

<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="StressAnisotropy" label="Stress Anisotropy" class="vtkStressAnisotropy">
      <Documentation short_help="Find the barycentric map of a Reynolds-stress tensor.">
        Adds C1c, C2c and C3c to a table or a mesh: how near a Reynolds-stress tensor is to the one-,
        two- and three-component states. Barycentric Projection places them with no settings.
      </Documentation>
      <InputProperty name="Input" label="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="1">
          <DataType value="vtkTable"/>
          <DataType value="vtkDataSet"/>
          <DataType value="vtkCompositeDataSet"/>
        </DataTypeDomain>
        <InputKindDomain name="kind" needs="tensor"/>
        <Documentation>A table, a mesh or a composite data set.</Documentation>
      </InputProperty>
      <StringVectorProperty name="Tensor" label="Tensor" command="AddTensor"
          clean_command="ClearTensor" repeat_command="1" number_of_elements_per_command="1">
        <ChoicesDomain name="choices" input="Input" fits="arrays"/>
        <Hints>
          <ShowLabel/>
          <PlaceholderText>Automatic</PlaceholderText>
        </Hints>
        <Documentation>
          One array of six or nine components, or six columns in the order XX, YY, ZZ, XY, YZ, XZ, of
          which any may be 0, or a component such as R:3. If empty, it is the only such array, or
          columns such as uu, vv, ww and uv, or R:0 to R:5.
        </Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="Association" label="Association" command="SetAssociation"
          number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Points"/>
          <Entry value="2" text="Cells"/>
        </EnumerationDomain>
        <Hints>
          <PropertyWidgetDecorator type="InputDataTypeDecorator" mode="visibility"
              name="vtkTable" exclude="1"/>
        </Hints>
        <Documentation>
          Which data of a mesh to use. Automatic takes the one that has the tensor, and the cells if
          both do.
        </Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="Decisions" label="Decisions" command="GetDecisions"
          information_only="1" number_of_elements="1" default_values=""
          panel_widget="espalier_decisions">
        <SimpleStringInformationHelper/>
        <Documentation>How the file was read, and which columns were taken.</Documentation>
      </StringVectorProperty>
      <PropertyGroup label="Decisions">
        <Property name="Decisions"/>
      </PropertyGroup>
      <Hints>
        <ShowInMenu category="Espalier" icon=":/Espalier/StressAnisotropy"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>

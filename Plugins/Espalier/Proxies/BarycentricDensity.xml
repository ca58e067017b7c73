<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="BarycentricDensity" label="Barycentric Density"
        class="vtkBarycentricDensity">
      <Documentation short_help="The density of rows on the triangle, as an image.">
        A Gaussian density of projected rows, as an image in the triangle's coordinates. Density
        integrates to the number of placed rows, or to their weight. Color is white, less each row's
        complementary colour.
      </Documentation>
      <InputProperty name="Input" label="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkTable"/>
        </DataTypeDomain>
        <InputKindDomain name="kind" needs="projected"/>
        <Documentation>The output of Barycentric Projection.</Documentation>
      </InputProperty>
      <IntVectorProperty name="Resolution" label="Resolution" command="SetResolution"
          number_of_elements="1" default_values="512">
        <IntRangeDomain name="range" min="8"/>
        <Documentation>The number of pixels along each side of the image.</Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="Bandwidth" label="Bandwidth" command="SetBandwidth"
          number_of_elements="1" default_values="0">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>
          The Gaussian's sigma, in side lengths. With 0 it is chosen by Scott's rule, and the field
          value Bandwidth gives it.
        </Documentation>
      </DoubleVectorProperty>
      <StringVectorProperty name="WeightColumn" label="Weight Column" command="SetColumn"
          number_of_elements="1" default_values="" initial_string="WeightColumn">
        <ColumnDomain name="columns" numeric="1">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>
          What each row weighs, such as the Volume from Cell Size. With none, each weighs 1.
        </Documentation>
      </StringVectorProperty>
      <DoubleVectorProperty name="Gain" label="Gain" command="SetGain"
          number_of_elements="1" default_values="1" panel_visibility="advanced">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>
          How dark Color is. At 1 the densest pixel loses the whole of its complementary colour;
          more brings out thin regions.
        </Documentation>
      </DoubleVectorProperty>
      <Hints>
        <ShowInMenu category="Espalier" icon=":/Espalier/BarycentricDensity"/>
        <View type="RenderView"/>
        <PipelineIcon name="GEOMETRY"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>

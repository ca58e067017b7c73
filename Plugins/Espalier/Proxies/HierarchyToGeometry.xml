<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="HierarchyToGeometry" label="Hierarchy To Geometry"
        class="vtkHierarchyToGeometry">
      <Documentation short_help="Draw a hierarchy in Render View.">
        Draws a hierarchy as polygonal data for Render View. Cell i is row i, and every column
        is on both the cells and the points.
      </Documentation>
      <InputProperty name="Input" label="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkTable"/>
        </DataTypeDomain>
        <InputKindDomain name="kind" needs="hierarchy"/>
        <Documentation>A hierarchy table.</Documentation>
      </InputProperty>
      <IntVectorProperty name="Layout" label="Layout" command="SetLayout" number_of_elements="1"
          default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Tidy"/>
          <Entry value="1" text="Radial"/>
          <Entry value="2" text="Icicle"/>
          <Entry value="3" text="Sunburst"/>
        </EnumerationDomain>
        <Documentation>
          Tidy and Radial give points and lines. Icicle and Sunburst give a filled cell for each
          node.
        </Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="SizeColumn" label="Size Column" command="SetSizeColumn"
          number_of_elements="1" default_values="">
        <ColumnDomain name="columns" numeric="1">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="Layout" values="2 3"/>
        </Hints>
        <Documentation>
          What sizes the cells of Icicle and Sunburst. With none, the number of leaves does.
        </Documentation>
      </StringVectorProperty>
      <Hints>
        <ShowInMenu category="Espalier" icon=":/Espalier/HierarchyToGeometry"/>
        <View type="RenderView"/>
        <PipelineIcon name="GEOMETRY"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>

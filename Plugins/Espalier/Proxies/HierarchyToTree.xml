<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="HierarchyToTree" label="Hierarchy To Tree" class="vtkHierarchyToTree">
      <Documentation short_help="Turn a hierarchy into a vtkTree.">
        Gives a hierarchy as a vtkTree. Vertex i is row i, and the columns are the vertex
        arrays.
      </Documentation>
      <InputProperty name="Input" label="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkTable"/>
        </DataTypeDomain>
        <InputKindDomain name="kind" needs="hierarchy"/>
        <Documentation>A hierarchy table.</Documentation>
      </InputProperty>
      <Hints>
        <ShowInMenu category="Espalier" icon=":/Espalier/HierarchyToTree"/>
        <View type="SpreadSheetView"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>

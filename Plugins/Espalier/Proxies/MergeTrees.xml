<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <MergeTreesProxy name="MergeTrees" label="Merge Trees" class="vtkMergeTrees">
      <Documentation short_help="Find what changed between two trees.">
        Merges two trees into one row for each distinct node, and says whether it is in the same
        place, has moved, or is in one tree only.
      </Documentation>
      <InputProperty name="First" label="First" command="SetInputConnection" port_index="0">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkTable"/>
          <DataType value="vtkTree"/>
        </DataTypeDomain>
        <Documentation>
          The older or reference tree: a hierarchy table, or what TableToHierarchy takes with no
          settings.
        </Documentation>
      </InputProperty>
      <InputProperty name="Second" label="Second" command="SetInputConnection" port_index="1">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkTable"/>
          <DataType value="vtkTree"/>
        </DataTypeDomain>
        <Documentation>The newer tree.</Documentation>
      </InputProperty>
      <IntVectorProperty name="MatchBy" label="Match By" command="SetMatchBy"
          number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Id"/>
          <Entry value="2" text="Label"/>
        </EnumerationDomain>
        <Documentation>
          What makes two nodes the same. Automatic uses ids, unless they are paths or are
          unrelated between the trees.
        </Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="FirstName" label="First Name" command="SetFirstName"
          number_of_elements="1" default_values="">
        <Documentation>
          What the legend calls the first tree. Left blank, it is named after its file.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="SecondName" label="Second Name" command="SetSecondName"
          number_of_elements="1" default_values="">
        <Documentation>What the legend calls the second tree.</Documentation>
      </StringVectorProperty>
      <Hints>
        <ShowInMenu category="Espalier"/>
        <View type="DiagramView"/>
        <Representation view="DiagramView" type="CandidTreeRepresentation"/>
        <PipelineIcon name="SpreadSheetView"/>
      </Hints>
    </MergeTreesProxy>
  </ProxyGroup>
</ServerManagerConfiguration>

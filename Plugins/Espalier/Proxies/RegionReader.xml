<ServerManagerConfiguration>
  <ProxyGroup name="sources">
    <SourceProxy name="RegionReader" label="Region Reader" class="vtkRegionReader">
      <Documentation short_help="Read the polygons of a ternary classification.">
        Reads the fields of a ternary classification from pyrolite's JSON, with one row for each
        vertex. Choose the result as Regions in the Barycentric representation.
      </Documentation>
      <StringVectorProperty name="FileName" label="File Name" command="SetFileName"
          number_of_elements="1" panel_visibility="never">
        <FileListDomain name="files"/>
        <Documentation>The file to read.</Documentation>
      </StringVectorProperty>
      <Hints>
        <View type="SpreadSheetView"/>
        <ReaderFactory extensions="json" file_description="Espalier Ternary Regions"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>

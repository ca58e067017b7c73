<ServerManagerConfiguration>
  <!-- Outside the group "sources", so that no menu offers it. -->
  <ProxyGroup name="espalier_internal">
    <SourceProxy name="InlineTable" label="Inline Table" class="vtkXMLTableReader">
      <Documentation short_help="A table that was made in Python.">
        Holds a table from espalier.from_pandas or espalier.from_numpy.
      </Documentation>
      <IntVectorProperty name="ReadFromInputString" command="SetReadFromInputString"
          number_of_elements="1" default_values="1" panel_visibility="never">
        <Documentation>Always on, since there is no file.</Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="Content" label="Content" command="SetInputString"
          number_of_elements="1" default_values="" panel_visibility="never">
        <Documentation>The table, in VTK's XML format.</Documentation>
      </StringVectorProperty>
      <Hints>
        <View type="SpreadSheetView"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>

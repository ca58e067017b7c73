<ServerManagerConfiguration>
  <!-- What a ChoicesDomain asks the server with. -->
  <ProxyGroup name="internal_filters">
    <SourceProxy name="EspalierDistinctValues" class="vtkDistinctValues">
      <InputProperty name="Input" command="SetInputConnection"/>
      <StringVectorProperty name="Column" command="SetColumn" number_of_elements="1"
          default_values=""/>
      <StringVectorProperty name="Values" command="GetValues" information_only="1"
          si_class="vtkSIDataArrayProperty"/>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>

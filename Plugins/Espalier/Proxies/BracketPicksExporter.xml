<ServerManagerConfiguration>
  <!-- ParaView takes the first exporter by name, so this comes before its own CSVExporter. -->
  <ProxyGroup name="exporters">
    <PicksExporterProxy name="BracketPicksExporter" label="Bracket Picks Exporter">
      <Documentation short_help="Your picks">
        Writes the picks made in the view as a table that ScorePicks reads.
      </Documentation>
      <StringVectorProperty name="FileName" number_of_elements="1" panel_visibility="never">
        <Documentation>The file to write.</Documentation>
      </StringVectorProperty>
      <Hints>
        <ExporterFactory extensions="csv"/>
      </Hints>
    </PicksExporterProxy>
  </ProxyGroup>
</ServerManagerConfiguration>

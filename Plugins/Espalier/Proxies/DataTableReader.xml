<ServerManagerConfiguration>
  <ProxyGroup name="sources">
    <SourceProxy name="DataTableReader" label="Data Table Reader" class="vtkPVDataTableReader"
        base_proxygroup="espalier_bases" base_proxyname="TextReader">
      <Documentation short_help="Read a table from CSV, TSV, a workbook, JSON or a trace.">
        Reads CSV, TSV, .xlsx workbooks and JSON records. A missing number is NaN, and ids such as
        007 are kept as typed. A trace or log from Chrome, clang, ParaView, ninja, Slurm, Nextflow
        or Praat gives a row for each interval.
      </Documentation>
      <DoubleVectorProperty name="SplitMegabytes" label="Split Megabytes" command="SetSplitMegabytes"
          number_of_elements="1" default_values="16" panel_visibility="advanced">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>On several ranks, each reads its part of a file of this size or more.</Documentation>
      </DoubleVectorProperty>
      <StringVectorProperty name="Decisions" label="Decisions" command="GetDecisions"
          information_only="1" number_of_elements="1" default_values=""
          panel_widget="espalier_decisions">
        <SimpleStringInformationHelper/>
        <Documentation>How the file was read, and which columns were taken.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="TraceFormat" command="GetTraceFormat" information_only="1"
          number_of_elements="1" default_values="" panel_visibility="never">
        <SimpleStringInformationHelper/>
        <Documentation>The kind of trace or log that the file is, or a blank.</Documentation>
      </StringVectorProperty>
      <PropertyGroup label="Decisions">
        <Property name="Decisions"/>
      </PropertyGroup>
      <Hints>
        <View type="SpreadSheetView"/>
        <ReaderFactory extensions="csv tsv txt tab csv.gz tsv.gz txt.gz xlsx xlsm json jsonl ndjson
                jsonl.gz json.gz ninja_log TextGrid trace log out"
            file_description="Espalier Table"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>

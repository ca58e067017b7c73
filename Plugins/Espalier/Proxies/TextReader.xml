<ServerManagerConfiguration>
  <!-- The properties that the readers share. -->
  <ProxyGroup name="espalier_bases">
    <Proxy name="TextReader" label="Text Reader">
      <StringVectorProperty name="FileName" label="File Name" command="SetFileName"
          number_of_elements="1" animateable="0">
        <FileListDomain name="files"/>
        <Documentation>The file to read.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="FileSeries" label="File Series" command="AddSeriesFile"
          clean_command="ClearSeries" repeat_command="1" number_of_elements_per_command="1"
          panel_visibility="advanced">
        <Documentation>
          Files to read in turn, one at each time step from 0, in the place of FileName. Opening a
          group of numbered files sets it.
        </Documentation>
      </StringVectorProperty>
      <DoubleVectorProperty name="TimestepValues" information_only="1" repeatable="1">
        <TimeStepsInformationHelper/>
      </DoubleVectorProperty>
      <StringVectorProperty name="Sheet" label="Sheet" command="SetSheet" number_of_elements="1"
          default_values="">
        <Hints>
          <PlaceholderText>Automatic</PlaceholderText>
        </Hints>
        <Documentation>
          The sheet of a workbook, by its name or its number from 1; or the list of records in JSON
          that has several. Left blank, it is the first sheet with a table, or the longest list.
          Of a ninja log it is a build's number, or last; of a Chrome trace, threads, async or all;
          of sacct's output, jobs or steps.
        </Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="Delimiter" label="Delimiter" command="SetDelimiter"
          number_of_elements="1" default_values="0" panel_visibility="advanced">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="44" text="Comma"/>
          <Entry value="9" text="Tab"/>
          <Entry value="59" text="Semicolon"/>
          <Entry value="124" text="Bar"/>
          <Entry value="32" text="Spaces"/>
        </EnumerationDomain>
        <Documentation>
          What parts the cells of a row. Automatic takes the one that splits the most lines alike.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="HeaderLine" label="Header Line" command="SetHeaderLine"
          number_of_elements="1" default_values="0" panel_visibility="advanced">
        <IntRangeDomain name="range" min="0"/>
        <Documentation>
          The line of the header, from 1. With 0, titles and comments above it are passed over.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="HasHeader" label="Has Header" command="SetHasHeader"
          number_of_elements="1" default_values="1" panel_visibility="advanced">
        <BooleanDomain name="bool"/>
        <Documentation>
          Turn off if the first line is a row. The columns are then Column 1, Column 2 and so on.
        </Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="Encoding" label="Encoding" command="SetEncoding"
          number_of_elements="1" default_values="" panel_visibility="advanced">
        <Hints>
          <PlaceholderText>Automatic</PlaceholderText>
        </Hints>
        <Documentation>
          A name such as UTF-8, WINDOWS-1252 or SHIFT_JIS. Left blank, it is found from the file.
        </Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="Quote" label="Quote" command="SetQuote" number_of_elements="1"
          default_values="0" panel_visibility="advanced">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Double"/>
          <Entry value="2" text="None"/>
        </EnumerationDomain>
        <Documentation>
          Whether a double quote opens a cell. Automatic says so, unless the file is TSV that such
          quotes would spoil.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="UnitsRow" label="Units Row" command="SetUnitsRow"
          number_of_elements="1" default_values="0" panel_visibility="advanced">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Yes"/>
          <Entry value="2" text="No"/>
        </EnumerationDomain>
        <Documentation>
          Whether the row below the header holds units, and is no data.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="DateOrder" label="Date Order" command="SetDateOrder"
          number_of_elements="1" default_values="0" panel_visibility="advanced">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Day First"/>
          <Entry value="2" text="Month First"/>
          <Entry value="3" text="Year First"/>
        </EnumerationDomain>
        <Documentation>
          How the filters read a date such as 01/02/03. Automatic goes by the other dates.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="DecimalMark" label="Decimal Mark" command="SetDecimalMark"
          number_of_elements="1" default_values="0" panel_visibility="advanced">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="46" text="Point"/>
          <Entry value="44" text="Comma"/>
        </EnumerationDomain>
        <Documentation>
          The mark before the decimals. The other one may part the thousands.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="TrimSpaces" label="Trim Spaces" command="SetTrimSpaces"
          number_of_elements="1" default_values="1" panel_visibility="advanced">
        <BooleanDomain name="bool"/>
        <Documentation>
          Drop the spaces round a cell, unless they are inside its quotes.
        </Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="TextColumns" label="Text Columns" command="AddTextColumn"
          clean_command="ClearTextColumns" repeat_command="1" number_of_elements_per_command="1"
          panel_visibility="advanced">
        <ChoicesDomain name="choices"/>
        <Hints><ShowLabel/></Hints>
        <Documentation>Columns to keep as text even if they look like numbers.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="NumberColumns" label="Number Columns" command="AddNumberColumn"
          clean_command="ClearNumberColumns" repeat_command="1" number_of_elements_per_command="1"
          panel_visibility="advanced">
        <ChoicesDomain name="choices"/>
        <Hints><ShowLabel/></Hints>
        <Documentation>
          Columns to read as numbers even if they look like ids. Text in one is an error.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="MissingValues" label="Missing Values" command="AddMissingValue"
          clean_command="ClearMissingValues" repeat_command="1" number_of_elements_per_command="1"
          panel_visibility="advanced">
        <Hints><ShowLabel/></Hints>
        <Documentation>
          Further cells that stand for no number. If it is empty, -9999 and its kin do where they
          lie far from the other values. The one entry (none) keeps those.
        </Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="BelowDetection" label="Below Detection" command="SetBelowDetection"
          number_of_elements="1" default_values="0" panel_visibility="advanced">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Missing"/>
          <Entry value="1" text="Share Of Limit"/>
        </EnumerationDomain>
        <Documentation>What a value such as &lt;0.25 becomes.</Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="LimitShare" label="Limit Share" command="SetLimitShare"
          number_of_elements="1" default_values="0.5" panel_visibility="advanced">
        <DoubleRangeDomain name="range" min="0" max="1"/>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="BelowDetection" value="1"/>
        </Hints>
        <Documentation>
          The share of its limit that a value below detection is given.
        </Documentation>
      </DoubleVectorProperty>
      <PropertyGroup label="How the File Is Written">
        <Property name="Delimiter"/>
        <Property name="HeaderLine"/>
        <Property name="HasHeader"/>
        <Property name="Encoding"/>
        <Property name="Quote"/>
        <Property name="UnitsRow"/>
        <Property name="DateOrder"/>
        <Property name="DecimalMark"/>
        <Property name="TrimSpaces"/>
      </PropertyGroup>
      <PropertyGroup label="Column Types">
        <Property name="TextColumns"/>
        <Property name="NumberColumns"/>
        <Property name="MissingValues"/>
        <Property name="BelowDetection"/>
        <Property name="LimitShare"/>
      </PropertyGroup>
    </Proxy>
  </ProxyGroup>
</ServerManagerConfiguration>

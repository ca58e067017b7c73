<ServerManagerConfiguration>
  <ProxyGroup name="representations">
    <IntervalPlotProxy name="IntervalPlotRepresentation" label="Interval Plot"
        class="vtkPVIntervalPlotRepresentation" base_proxygroup="representations"
        base_proxyname="DiagramRepresentation" processes="client|renderserver|dataserver">
      <Documentation>
        Shows intervals stacked in columns under an icicle of their groups, or in lanes on the wall
        clock.
      </Documentation>
      <StringVectorProperty name="Representation" label="Representation" command="SetFigureName"
          number_of_elements="1" default_values="Interval Plot" no_custom_default="1">
        <StringListDomain name="list">
          <String value="Interval Plot"/>
          <String value="Timeline"/>
          <String value="Icicle"/>
        </StringListDomain>
        <Documentation>Which of the figures that fit this table is drawn.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="LinkTemplate" label="Link Template" command="SetLinkTemplate"
          number_of_elements="1" default_values="" no_custom_default="1"
          panel_visibility="advanced">
        <Documentation>
          A web address with columns in braces, such as https://example.org/taxon/{Id}. It makes
          links in SVG, PDF and HTML, and for the right-click menu. A blank keeps the links to a
          match's video.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="ColumnLevel" label="Column Level" command="SetColumnLevel"
          number_of_elements="1" default_values="">
        <ColumnDomain name="levels" guess="levels">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="Representation" value="Interval Plot"/>
        </Hints>
        <Documentation>
          The level that has one column for each group: its name, or its number from 1 at the top.
          All gives a single column. Left alone, it is the deepest that gives readable columns.
        </Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="Scale" label="Scale" command="SetScale"
          number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Linear"/>
          <Entry value="1" text="Normalized"/>
          <Entry value="2" text="Logarithmic"/>
        </EnumerationDomain>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="Representation" value="Interval Plot"/>
        </Hints>
        <Documentation>The time axis. Normalized makes every column equally long.</Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="ColorArrayName" label="Color Array Name" number_of_elements="5"
          default_values=";;;1;" element_types="2 2 2 2 2" default_values_delimiter=";"
          no_custom_default="1" panel_visibility="never">
        <ColorColumnDomain name="array_list" input_domain_name="colors">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColorColumnDomain>
        <Documentation>ColorColumn as the colour tool bar and ColorBy know it.</Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="UseSeparateColorMap" label="Use Separate Color Map"
          number_of_elements="1" default_values="0" panel_visibility="never">
        <BooleanDomain name="bool"/>
        <Documentation>For ColorBy: take a colour map that no other display has.</Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="ColorColumn" label="Color Column" command="SetColorColumn"
          number_of_elements="1" default_values="">
        <ColumnDomain name="columns" guess="other">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>What colours the intervals. Left alone, it is their category.</Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="ColorMode" label="Color Mode" command="SetColorMode"
          number_of_elements="1" default_values="0" panel_visibility="advanced">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Categories"/>
          <Entry value="2" text="Scale"/>
        </EnumerationDomain>
        <Documentation>
          Automatic is Categories for text and for codes such as 1, 2, 3, and otherwise Scale.
        </Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="Focus" label="Focus" command="SetFocus"
          number_of_elements="1" default_values="">
        <Hints>
          <PlaceholderText>Click a group</PlaceholderText>
        </Hints>
        <Documentation>
          The group to zoom into: its Id, or its labels from the top with a slash after each, as
          in 2/ or 2/5/, or a label that only it has. The Id or the label of an interval zooms the
          timeline to it.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Events" label="Events" command="AddEvent"
          clean_command="ClearEvents" repeat_command="1" number_of_elements_per_command="1">
        <ChoicesDomain name="choices" input="Input" values_of="Event" separator=","/>
        <Hints>
          <ShowLabel/>
          <PlaceholderText>All</PlaceholderText>
          <ShowIfInputHas arrays="Event"/>
        </Hints>
        <Documentation>Keep the intervals with one of these events.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Categories" label="Categories" command="AddCategory"
          clean_command="ClearCategories" repeat_command="1" number_of_elements_per_command="1">
        <ChoicesDomain name="choices" input="Input" values_of="Category"/>
        <Hints>
          <ShowLabel/>
          <PlaceholderText>All</PlaceholderText>
          <ShowIfInputHas arrays="Category"/>
        </Hints>
        <Documentation>Keep the intervals of these categories.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Groups" label="Groups" command="AddGroup"
          clean_command="ClearGroups" repeat_command="1" number_of_elements_per_command="1"
          panel_visibility="advanced">
        <Hints><ShowLabel/></Hints>
        <Documentation>Keep the intervals in these groups, each named as for Focus.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="TimeRange" label="Time Range" command="SetTimeRange"
          default_values_delimiter=";" number_of_elements="2" default_values=";"
          panel_widget="espalier_range">
        <Documentation>
          Keep the intervals that reach into this range. Either end may be blank. The timeline's axis
          is cut to it.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Search" label="Search" command="SetSearch"
          number_of_elements="1" default_values="">
        <Documentation>
          Keep the intervals whose label, category or event, or whose group's label, holds this
          text, in any case.
        </Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="FilterMode" label="Filter Mode" command="SetFilterMode"
          number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Highlight"/>
          <Entry value="1" text="Hide"/>
        </EnumerationDomain>
        <Documentation>
          Whether the intervals that are not kept are faint, or are taken out of the stacks.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Statistic" label="Statistic" command="SetStatistic"
          number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="None"/>
          <Entry value="1" text="Mean"/>
          <Entry value="2" text="Minimum"/>
          <Entry value="3" text="Maximum"/>
          <Entry value="4" text="Total"/>
        </EnumerationDomain>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="Representation" value="Interval Plot"/>
        </Hints>
        <Documentation>A small chart of this value of each column's kept intervals.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Means" label="Means" command="SetMeans"
          number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="None"/>
          <Entry value="1" text="Pauses"/>
          <Entry value="2" text="Categories"/>
        </EnumerationDomain>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="Representation" value="Interval Plot"/>
        </Hints>
        <Documentation>
          Bars beside the columns for the mean of each kind of pause, such as those before one
          player's serves, or of every category.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="ShowLines" label="Show Lines" command="SetShowLines"
          number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="Representation" value="Interval Plot"/>
        </Hints>
        <Documentation>
          Lines at the mean, the minimum and the maximum of the columns.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="CutOutliers" label="Cut Outliers" command="SetCutOutliers"
          number_of_elements="1" default_values="1" panel_visibility="advanced">
        <BooleanDomain name="bool"/>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="Scale" value="0"/>
        </Hints>
        <Documentation>
          Cut the few intervals that are so long that they would flatten the rest, and break the
          axis where a few columns would.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="ShowLabels" label="Show Labels" command="SetShowLabels"
          number_of_elements="1" default_values="1" panel_visibility="advanced">
        <BooleanDomain name="bool"/>
        <Documentation>Write labels on the intervals that have room.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="ShowEvents" label="Show Events" command="SetShowEvents"
          number_of_elements="1" default_values="1" panel_visibility="advanced">
        <BooleanDomain name="bool"/>
        <Hints>
          <ShowIfInputHas arrays="Event"/>
        </Hints>
        <Documentation>Mark the events of the column Event.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="RowLimit" label="Row Limit" command="SetRowLimit"
          number_of_elements="1" default_values="100000" panel_visibility="advanced">
        <IntRangeDomain name="range" min="100"/>
        <Documentation>
          A table with more rows stays on the server. The figure then gets at most this many
          intervals, and the shortest are gathered into blocks.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="TopCount" label="Top Count" command="SetTopCount"
          number_of_elements="1" default_values="6">
        <IntRangeDomain name="range" min="0" max="100"/>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="Representation" value="Timeline"/>
        </Hints>
        <Documentation>
          How many names to list under the timeline: those with the most self time in view.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="ShowHoptree" label="Show Hoptree" command="SetShowHoptree"
          number_of_elements="1" default_values="1" panel_visibility="advanced">
        <BooleanDomain name="bool"/>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="Representation" value="Timeline"/>
        </Hints>
        <Documentation>Draw the visited groups and intervals above the timeline.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="BranchLimit" label="Branch Limit" command="SetBranchLimit"
          number_of_elements="1" default_values="3" panel_visibility="advanced">
        <IntRangeDomain name="range" min="1" max="10"/>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="Representation" value="Timeline"/>
        </Hints>
        <Documentation>The most leaves that the timeline's hoptree keeps.</Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="History" label="History" command="AddHistory"
          clean_command="ClearHistory" repeat_command="1" number_of_elements_per_command="1"
          no_custom_default="1" panel_visibility="never">
        <Documentation>The Ids at that hoptree's leaves, oldest first.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Pinned" label="Pinned" command="AddPinned"
          clean_command="ClearPinned" repeat_command="1" number_of_elements_per_command="1"
          no_custom_default="1" panel_visibility="never">
        <Documentation>The Ids whose branches that hoptree never drops.</Documentation>
      </StringVectorProperty>
      <PropertyGroup label="Timeline">
        <Property name="TopCount"/>
        <Property name="ShowHoptree"/>
        <Property name="BranchLimit"/>
      </PropertyGroup>
      <PropertyGroup label="Columns">
        <Property name="ColumnLevel"/>
        <Property name="Scale"/>
        <Property name="Focus"/>
        <Property name="CutOutliers"/>
        <Property name="RowLimit"/>
      </PropertyGroup>
      <PropertyGroup label="Look">
        <Property name="ColorColumn"/>
        <Property name="ColorMode"/>
        <Property name="ShowLabels"/>
        <Property name="ShowEvents"/>
      </PropertyGroup>
      <PropertyGroup label="Filter">
        <Property name="Events"/>
        <Property name="Categories"/>
        <Property name="Groups"/>
        <Property name="TimeRange"/>
        <Property name="Search"/>
        <Property name="FilterMode"/>
      </PropertyGroup>
      <PropertyGroup label="Statistics">
        <Property name="Statistic"/>
        <Property name="Means"/>
        <Property name="ShowLines"/>
      </PropertyGroup>
    </IntervalPlotProxy>
  </ProxyGroup>
</ServerManagerConfiguration>

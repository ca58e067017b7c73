<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="IntervalsToIcicle" label="Intervals To Icicle" class="vtkIntervalsToIcicle">
      <Documentation short_help="Group timed intervals into a hierarchy.">
        Groups timed intervals by their level columns, in time order. The first output is the
        hierarchy, and the second has the total, count, mean, minimum and maximum of each group,
        also by category. The third and the fourth are hierarchies of the totals by name and by
        call path.
      </Documentation>
      <InputProperty name="Input" label="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkTable"/>
        </DataTypeDomain>
        <Documentation>One row for each interval, in any order.</Documentation>
      </InputProperty>
      <StringVectorProperty name="LevelColumns" label="Level Columns" command="AddLevelColumn"
          clean_command="ClearLevelColumns" repeat_command="1" number_of_elements_per_command="1">
        <ChoicesDomain name="choices" input="Input" fits="groups" guess="intervals"/>
        <Hints>
          <ShowLabel/>
          <PlaceholderText>Automatic</PlaceholderText>
        </Hints>
        <Documentation>
          One column for each level, top first. If empty, they are guessed from the headers, and
          the figure names them. The one entry (none) gives no levels.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="LaneColumn" label="Lane Column" command="SetColumn"
          initial_string="LaneColumn" number_of_elements="1" default_values="">
        <ColumnDomain name="columns" guess="intervals">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>
          The thread, rank, host or subject of each interval. Lanes run side by side, and intervals
          nest only within one. If it is set and LevelColumns is not, it is also the top level.
        </Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="Nesting" label="Nesting" command="SetNesting"
          number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="By Containment"/>
          <Entry value="2" text="None"/>
        </EnumerationDomain>
        <Documentation>
          Whether an interval that lies inside another is its child, as a call is. Automatic follows
          the file's format, and otherwise says so if nearly all overlaps are of that kind.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="ReportGaps" label="Report Gaps" command="SetReportGaps"
          number_of_elements="1" default_values="1" panel_visibility="advanced">
        <BooleanDomain name="bool"/>
        <Documentation>
          Warn of gaps and overlaps, which the stacks do not show. The timeline shows them.
        </Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="StartColumn" label="Start Column" command="SetColumn"
          initial_string="StartColumn" number_of_elements="1" default_values="">
        <ColumnDomain name="columns" guess="intervals">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>
          When each interval starts, or the number of its epoch. With none, the rows follow one
          another.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="EndColumn" label="End Column" command="SetColumn"
          initial_string="EndColumn" number_of_elements="1" default_values="">
        <ColumnDomain name="columns" guess="intervals">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>
          When it ends. With no end and no duration, it runs to the next start.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="DurationColumn" label="Duration Column" command="SetColumn"
          initial_string="DurationColumn" number_of_elements="1" default_values="">
        <ColumnDomain name="columns" guess="intervals">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>How long it lasts, in place of EndColumn.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="DateColumn" label="Date Column" command="SetColumn"
          initial_string="DateColumn" number_of_elements="1" default_values=""
          panel_visibility="advanced">
        <ColumnDomain name="columns" guess="intervals">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>
          The day of each row, where its start and end are times of day.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="EndDateColumn" label="End Date Column" command="SetColumn"
          initial_string="EndDateColumn" number_of_elements="1" default_values=""
          panel_visibility="advanced">
        <ColumnDomain name="columns" guess="intervals">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>The day of the end, if it is not the start's.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="CategoryColumn" label="Category Column" command="SetColumn"
          initial_string="CategoryColumn" number_of_elements="1" default_values="">
        <ColumnDomain name="columns" guess="intervals">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>What colours the intervals, and splits the summary.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="LabelColumn" label="Label Column" command="SetColumn"
          initial_string="LabelColumn" number_of_elements="1" default_values="">
        <ColumnDomain name="columns" guess="intervals">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>What is written on them; with none, the category.</Documentation>
      </StringVectorProperty>
      <DoubleVectorProperty name="EpochLength" label="Epoch Length" command="SetEpochLength"
          number_of_elements="1" default_values="0">
        <Documentation>
          The length of each row, where there is no end and no duration; 0 if they are not fixed
          epochs. Neighbours of one category are merged.
        </Documentation>
      </DoubleVectorProperty>
      <StringVectorProperty name="TimeUnit" label="Time Unit" command="SetTimeUnit"
          number_of_elements="1" default_values="">
        <Hints>
          <PlaceholderText>Automatic</PlaceholderText>
        </Hints>
        <Documentation>
          The unit of plain numbers: s, ms, Ma or any other word. Beside dates or clocks it must be a
          unit of time, such as min or days.
        </Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="HoursAndMinutes" label="Hours And Minutes"
          command="SetHoursAndMinutes" number_of_elements="1" default_values="0"
          panel_visibility="advanced">
        <BooleanDomain name="bool"/>
        <Documentation>Read 9:30 as hours and minutes, not as minutes and seconds.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Direction" label="Direction" command="SetDirection"
          number_of_elements="1" default_values="0" panel_visibility="advanced">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Forward"/>
          <Entry value="2" text="Backward"/>
        </EnumerationDomain>
        <Documentation>
          Whether times rise or fall as time goes on. Automatic is Backward where most ends are
          below their starts.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Clocks" label="Clocks" command="SetClocks"
          number_of_elements="1" default_values="0" panel_visibility="advanced">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Shared"/>
          <Entry value="2" text="One Per Top Group"/>
        </EnumerationDomain>
        <Documentation>
          Whether the top groups run side by side, as subjects do. Automatic says so for subjects and threads, if two start
          together, or if the durations add up to well over the whole span.
        </Documentation>
      </IntVectorProperty>
      <PropertyGroup label="Groups">
        <Property name="LevelColumns"/>
        <Property name="LaneColumn"/>
        <Property name="Nesting"/>
        <Property name="Clocks"/>
        <Property name="ReportGaps"/>
      </PropertyGroup>
      <PropertyGroup label="Times">
        <Property name="StartColumn"/>
        <Property name="EndColumn"/>
        <Property name="DurationColumn"/>
        <Property name="DateColumn"/>
        <Property name="EndDateColumn"/>
        <Property name="EpochLength"/>
        <Property name="TimeUnit"/>
        <Property name="HoursAndMinutes"/>
        <Property name="Direction"/>
      </PropertyGroup>
      <PropertyGroup label="Names">
        <Property name="CategoryColumn"/>
        <Property name="LabelColumn"/>
      </PropertyGroup>
      <StringVectorProperty name="Decisions" label="Decisions" command="GetDecisions"
          information_only="1" number_of_elements="1" default_values=""
          panel_widget="espalier_decisions">
        <SimpleStringInformationHelper/>
        <Documentation>How the file was read, and which columns were taken.</Documentation>
      </StringVectorProperty>
      <PropertyGroup label="Decisions">
        <Property name="Decisions"/>
      </PropertyGroup>
      <OutputPort name="Intervals" index="0"/>
      <OutputPort name="Summary" index="1"/>
      <OutputPort name="Names" index="2"/>
      <OutputPort name="Call Paths" index="3"/>
      <Hints>
        <ShowInMenu category="Espalier" icon=":/Espalier/IntervalsToIcicle"/>
        <View type="DiagramView" port="0"/>
        <View type="None" port="1"/>
        <View type="None" port="2"/>
        <View type="None" port="3"/>
        <Representation view="DiagramView" type="IntervalPlotRepresentation" port="0"/>
        <PipelineIcon name="SpreadSheetView"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>

<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="TennisMatch" label="Tennis Match" class="vtkTennisMatch">
      <Documentation short_help="Turn a point-by-point file into intervals.">
        Turns one match of tennis, volleyball, badminton or table tennis into intervals, with their
        sets, games and scores. Apply Intervals To Icicle to it for the figure.
      </Documentation>
      <InputProperty name="Input" label="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkTable"/>
        </DataTypeDomain>
        <InputKindDomain name="kind" needs="rows"/>
        <Documentation>One row for each point, for each stroke, or for each play and each pause.</Documentation>
      </InputProperty>
      <StringVectorProperty name="Matches" command="GetMatches" information_only="1">
        <StringArrayHelper/>
      </StringVectorProperty>
      <StringVectorProperty name="Match" label="Match" command="SetMatch"
          number_of_elements="1" default_values="">
        <StringListDomain name="matches">
          <RequiredProperties><Property name="Matches" function="ArrayList"/></RequiredProperties>
        </StringListDomain>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="Matches" value="null" inverse="1"/>
        </Hints>
        <Documentation>Which match of the table; if blank, the first.</Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="Sport" label="Sport" command="SetSport" number_of_elements="1"
          default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Tennis"/>
          <Entry value="2" text="Volleyball"/>
          <Entry value="3" text="Beach Volleyball"/>
          <Entry value="4" text="Badminton"/>
          <Entry value="5" text="Table Tennis"/>
        </EnumerationDomain>
        <Documentation>
          Whose rules score the points. Automatic takes the sport that fits the rows best, and warns
          if another fits too.
        </Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="FirstPlayer" label="First Player" command="SetFirstPlayer"
          number_of_elements="1" default_values="">
        <Hints>
          <PlaceholderText>From the file</PlaceholderText>
        </Hints>
        <Documentation>The name of player 1, where the file gives none.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="SecondPlayer" label="Second Player" command="SetSecondPlayer"
          number_of_elements="1" default_values="">
        <Hints>
          <PlaceholderText>From the file</PlaceholderText>
        </Hints>
        <Documentation>The name of player 2.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Video" label="Video" command="SetVideo"
          number_of_elements="1" default_values="">
        <Hints>
          <PlaceholderText>https://</PlaceholderText>
        </Hints>
        <Documentation>
          The web address of the match's video, on YouTube, on Vimeo or as a media file. Each timed
          point then links to its moment.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="VideoOffset" label="Video Offset" command="SetVideoOffset"
          number_of_elements="1" default_values="">
        <Hints>
          <PlaceholderText>0:00</PlaceholderText>
        </Hints>
        <Documentation>
          What to add to a point's time to get its moment in the video: seconds, or a clock such as
          12:30. It may be negative.
        </Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="Gaps" label="Gaps" command="SetGaps" number_of_elements="1"
          default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Pauses"/>
          <Entry value="2" text="Left Out"/>
        </EnumerationDomain>
        <Documentation>
          What becomes of the time from one rally's end to the next one's start. Automatic is Left
          Out for tennis with a row for each point, and otherwise Pauses.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="EstimatePlay" label="Estimate Play" command="SetEstimatePlay"
          number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Split each timed point into play and pause by the length of its rally. The figure then
          says that it is an estimate.
        </Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="SecondsPerShot" label="Seconds Per Shot" command="SetSecondsPerShot"
          number_of_elements="1" default_values="1.3" panel_visibility="advanced">
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="EstimatePlay" value="1"/>
        </Hints>
        <Documentation>How long a shot takes, for EstimatePlay.</Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="BestOf" label="Best Of" command="SetBestOf"
          number_of_elements="1" default_values="0" panel_visibility="advanced">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="1 Set"/>
          <Entry value="3" text="3 Sets"/>
          <Entry value="5" text="5 Sets"/>
          <Entry value="7" text="7 Sets"/>
        </EnumerationDomain>
        <Documentation>
          The most sets that the match can have, or games in badminton and table tennis. Tennis has
          3 or 5. Automatic takes what fits the points.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="PointsPerSet" label="Points Per Set" command="SetPointsPerSet"
          number_of_elements="1" default_values="0" panel_visibility="advanced">
        <Documentation>
          The points that win a set of volleyball, or a game of badminton or table tennis. With 0,
          it is the sport's usual number.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="FinalSet" label="Final Set" command="SetFinalSet"
          number_of_elements="1" default_values="0" panel_visibility="advanced">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Tie-break"/>
          <Entry value="2" text="Tie-break To 10"/>
          <Entry value="3" text="Advantage"/>
          <Entry value="4" text="Tie-break At 12"/>
          <Entry value="5" text="Match Tie-break"/>
          <Entry value="6" text="Match Tie-break To 7"/>
        </EnumerationDomain>
        <Documentation>
          How the deciding set of tennis ends. Automatic takes what fits the points.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Sets" label="Sets" command="SetSets" number_of_elements="1"
          default_values="0" panel_visibility="advanced">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Tie-break"/>
          <Entry value="2" text="Advantage"/>
          <Entry value="3" text="Short"/>
          <Entry value="4" text="Short At 3"/>
        </EnumerationDomain>
        <Documentation>
          How a set of tennis ends. A short one is to four games, with a tie-break at 4 all, or at
          3 all and to five points. Automatic takes what fits the points.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="NoAdvantage" label="No Advantage" command="SetNoAdvantage"
          number_of_elements="1" default_values="0" panel_visibility="advanced">
        <BooleanDomain name="bool"/>
        <Documentation>
          One point decides a game at deuce. This is found out where the file has scores, games or
          servers.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="ScoreOrder" label="Score Order" command="SetScoreOrder"
          number_of_elements="1" default_values="0" panel_visibility="advanced">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="First Player"/>
          <Entry value="2" text="Server"/>
        </EnumerationDomain>
        <Documentation>
          Whose score is written first, for files with no winners. Automatic is the server for a
          column called Pts, and otherwise player 1.
        </Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="WinnerColumn" label="Winner Column" command="SetColumn"
          initial_string="WinnerColumn" number_of_elements="1" default_values="">
        <ColumnDomain name="columns" guess="tennis">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>Who won the point: 1, 2 or a name.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="ScoreColumn" label="Score Column" command="SetColumn"
          initial_string="ScoreColumn" number_of_elements="1" default_values="">
        <ColumnDomain name="columns" guess="tennis">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>The score in the game, before or after the point.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="StartColumn" label="Start Column" command="SetColumn"
          initial_string="StartColumn" number_of_elements="1" default_values="">
        <ColumnDomain name="columns" guess="tennis">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>When the row starts, in seconds or as a clock or a date.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="EndColumn" label="End Column" command="SetColumn"
          initial_string="EndColumn" number_of_elements="1" default_values="" panel_visibility="advanced">
        <ColumnDomain name="columns" guess="tennis">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>When it ends.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="DurationColumn" label="Duration Column" command="SetColumn"
          initial_string="DurationColumn" number_of_elements="1" default_values="" panel_visibility="advanced">
        <ColumnDomain name="columns" guess="tennis">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>How long it lasts, in place of EndColumn.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="FirstScoreColumn" label="First Score Column" command="SetColumn"
          initial_string="FirstScoreColumn" number_of_elements="1" default_values="" panel_visibility="advanced">
        <ColumnDomain name="columns" guess="tennis">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>Player 1's score, in place of ScoreColumn.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="SecondScoreColumn" label="Second Score Column" command="SetColumn"
          initial_string="SecondScoreColumn" number_of_elements="1" default_values="" panel_visibility="advanced">
        <ColumnDomain name="columns" guess="tennis">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>Player 2's score.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="ServerColumn" label="Server Column" command="SetColumn"
          initial_string="ServerColumn" number_of_elements="1" default_values="" panel_visibility="advanced">
        <ColumnDomain name="columns" guess="tennis">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>Who serves: 1, 2 or a name.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="MatchColumn" label="Match Column" command="SetColumn"
          initial_string="MatchColumn" number_of_elements="1" default_values="" panel_visibility="advanced">
        <ColumnDomain name="columns" guess="tennis">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>Which match the row is of.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="SetColumn" label="Set Column" command="SetColumn"
          initial_string="SetColumn" number_of_elements="1" default_values="" panel_visibility="advanced">
        <ColumnDomain name="columns" guess="tennis">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>The number of the set.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="GameColumn" label="Game Column" command="SetColumn"
          initial_string="GameColumn" number_of_elements="1" default_values="" panel_visibility="advanced">
        <ColumnDomain name="columns" guess="tennis">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>The number of the game.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="PointColumn" label="Point Column" command="SetColumn"
          initial_string="PointColumn" number_of_elements="1" default_values="" panel_visibility="advanced">
        <ColumnDomain name="columns" guess="tennis">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>The number of the point or rally, which orders the rows.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="PhaseColumn" label="Phase Column" command="SetColumn"
          initial_string="PhaseColumn" number_of_elements="1" default_values="" panel_visibility="advanced">
        <ColumnDomain name="columns" guess="tennis">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>Whether the row is play or a pause.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="EventColumn" label="Event Column" command="SetColumn"
          initial_string="EventColumn" number_of_elements="1" default_values="" panel_visibility="advanced">
        <ColumnDomain name="columns" guess="tennis">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>What happened, such as an ace.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="RallyColumn" label="Rally Column" command="SetColumn"
          initial_string="RallyColumn" number_of_elements="1" default_values="" panel_visibility="advanced">
        <ColumnDomain name="columns" guess="tennis">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="EstimatePlay" value="1"/>
        </Hints>
        <Documentation>The number of shots, for EstimatePlay.</Documentation>
      </StringVectorProperty>
      <PropertyGroup label="Match">
        <Property name="Match"/>
        <Property name="Sport"/>
        <Property name="FirstPlayer"/>
        <Property name="SecondPlayer"/>
      </PropertyGroup>
      <PropertyGroup label="Video">
        <Property name="Video"/>
        <Property name="VideoOffset"/>
      </PropertyGroup>
      <PropertyGroup label="Play and Pauses">
        <Property name="Gaps"/>
        <Property name="EstimatePlay"/>
        <Property name="SecondsPerShot"/>
        <Property name="RallyColumn"/>
      </PropertyGroup>
      <PropertyGroup label="Rules">
        <Property name="BestOf"/>
        <Property name="PointsPerSet"/>
        <Property name="FinalSet"/>
        <Property name="Sets"/>
        <Property name="NoAdvantage"/>
        <Property name="ScoreOrder"/>
      </PropertyGroup>
      <PropertyGroup label="Columns">
        <Property name="WinnerColumn"/>
        <Property name="ScoreColumn"/>
        <Property name="StartColumn"/>
        <Property name="EndColumn"/>
        <Property name="DurationColumn"/>
        <Property name="FirstScoreColumn"/>
        <Property name="SecondScoreColumn"/>
        <Property name="ServerColumn"/>
        <Property name="MatchColumn"/>
        <Property name="SetColumn"/>
        <Property name="GameColumn"/>
        <Property name="PointColumn"/>
        <Property name="PhaseColumn"/>
        <Property name="EventColumn"/>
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
      <Hints>
        <ShowInMenu category="Espalier" icon=":/Espalier/TennisMatch"/>
        <View type="SpreadSheetView"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>

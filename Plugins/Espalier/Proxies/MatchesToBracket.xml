<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="MatchesToBracket" label="Matches To Bracket" class="vtkMatchesToBracket">
      <Documentation short_help="Make a bracket from a list of matches.">
        Rebuilds a knockout bracket from who beat whom, with rows in any order. It takes ties of
        several games and double elimination, and finds the knockout stage of a season.
      </Documentation>
      <InputProperty name="Input" label="Input" command="SetInputConnection">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkTable"/>
        </DataTypeDomain>
        <InputKindDomain name="kind" needs="games"/>
        <Documentation>One row for each game.</Documentation>
      </InputProperty>
      <StringVectorProperty name="Tournaments" command="GetTournaments" information_only="1">
        <StringArrayHelper/>
      </StringVectorProperty>
      <StringVectorProperty name="Tournament" label="Tournament" command="SetTournament"
          number_of_elements="1" default_values="">
        <StringListDomain name="tournaments">
          <RequiredProperties><Property name="Tournaments" function="ArrayList"/></RequiredProperties>
        </StringListDomain>
        <Documentation>
          Which tournament of a table that has several: its name, or words that only its name has,
          such as its year.
        </Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="Ties" label="Ties" command="SetTies"
          number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Single Game"/>
          <Entry value="2" text="Aggregate"/>
          <Entry value="3" text="Series"/>
        </EnumerationDomain>
        <Documentation>
          What the games between two sides add up to: one game and its replays, legs whose scores
          are added, or a series in which wins count.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="AwayGoals" label="Away Goals" command="SetAwayGoals"
          number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Yes"/>
          <Entry value="2" text="No"/>
        </EnumerationDomain>
        <Documentation>
          Whether away goals settle two legs that are level. Automatic counts them if those who play
          on show that they count.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="BestOf" label="Best Of" command="SetBestOf" number_of_elements="1"
          default_values="0">
        <IntRangeDomain name="range" min="0"/>
        <Documentation>
          How many games a series has at most, or how many legs a tie has, in a round that nobody
          has played on from yet. With 0, the earlier rounds and the listed fixtures say.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Elimination" label="Elimination" command="SetElimination"
          number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Single"/>
          <Entry value="2" text="Double"/>
        </EnumerationDomain>
        <Documentation>
          Whether the first loss puts a competitor out, or the second.
        </Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="WinnerColumn" label="Winner Column" command="SetColumn"
          initial_string="WinnerColumn" number_of_elements="1" default_values="">
        <ColumnDomain name="columns" guess="games">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>
          The winner of each game: a name or, beside two sides, also 1, 2, home, away or draw.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="LoserColumn" label="Loser Column" command="SetColumn"
          initial_string="LoserColumn" number_of_elements="1" default_values="">
        <ColumnDomain name="columns" guess="games">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>The loser of each game.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="FirstColumn" label="First Column" command="SetColumn"
          initial_string="FirstColumn" number_of_elements="1" default_values="">
        <ColumnDomain name="columns" guess="games">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>One side of each game, in place of a winner and a loser.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="SecondColumn" label="Second Column" command="SetColumn"
          initial_string="SecondColumn" number_of_elements="1" default_values="">
        <ColumnDomain name="columns" guess="games">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>The other side.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="RoundColumn" label="Round Column" command="SetColumn"
          initial_string="RoundColumn" number_of_elements="1" default_values="">
        <ColumnDomain name="columns" guess="games">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>The round, as people write it: R16, QF, semi-finals, 3.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="FirstScoreColumn" label="First Score Column" command="SetColumn"
          initial_string="FirstScoreColumn" number_of_elements="1" default_values="">
        <ColumnDomain name="columns" guess="games">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>The first side's score, or the winner's.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="SecondScoreColumn" label="Second Score Column"
          command="SetColumn" initial_string="SecondScoreColumn" number_of_elements="1"
          default_values="">
        <ColumnDomain name="columns" guess="games">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>The second side's score, or the loser's.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="ScoreColumn" label="Score Column" command="SetColumn"
          initial_string="ScoreColumn" number_of_elements="1" default_values=""
          panel_visibility="advanced">
        <ColumnDomain name="columns" guess="games">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>Both scores as one text, such as 2-1 or 6-3 7-5.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="ExtraTimeColumn" label="Extra Time Column" command="SetColumn"
          initial_string="ExtraTimeColumn" number_of_elements="1" default_values=""
          panel_visibility="advanced">
        <ColumnDomain name="columns" guess="games">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>
          Both sides' scores after extra time, or in it. They count where normal time is level.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="FirstExtraTimeColumn" label="First Extra Time Column"
          command="SetColumn" initial_string="FirstExtraTimeColumn" number_of_elements="1"
          default_values="" panel_visibility="advanced">
        <ColumnDomain name="columns" guess="games">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>The same for the first side alone.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="SecondExtraTimeColumn" label="Second Extra Time Column"
          command="SetColumn" initial_string="SecondExtraTimeColumn" number_of_elements="1"
          default_values="" panel_visibility="advanced">
        <ColumnDomain name="columns" guess="games">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>The same for the second side.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="StatusColumn" label="Status Column" command="SetColumn"
          initial_string="StatusColumn" number_of_elements="1" default_values=""
          panel_visibility="advanced">
        <ColumnDomain name="columns" guess="games">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>
          Says which games were cancelled, abandoned, retired from or walkovers.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="FirstShootOutColumn" label="First Shoot Out Column"
          command="SetColumn" initial_string="FirstShootOutColumn" number_of_elements="1"
          default_values="" panel_visibility="advanced">
        <ColumnDomain name="columns" guess="games">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>
          The first side's shoot-out score, which settles a draw; or both sides', such as 4-2.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="SecondShootOutColumn" label="Second Shoot Out Column"
          command="SetColumn" initial_string="SecondShootOutColumn" number_of_elements="1"
          default_values="" panel_visibility="advanced">
        <ColumnDomain name="columns" guess="games">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>The second side's shoot-out score.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="FirstSeedColumn" label="First Seed Column" command="SetColumn"
          initial_string="FirstSeedColumn" number_of_elements="1" default_values=""
          panel_visibility="advanced">
        <ColumnDomain name="columns" guess="games">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>The first side's seed, or the winner's.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="SecondSeedColumn" label="Second Seed Column" command="SetColumn"
          initial_string="SecondSeedColumn" number_of_elements="1" default_values=""
          panel_visibility="advanced">
        <ColumnDomain name="columns" guess="games">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>The second side's seed, or the loser's.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="OrderColumn" label="Order Column" command="SetColumn"
          initial_string="OrderColumn" number_of_elements="1" default_values=""
          panel_visibility="advanced">
        <ColumnDomain name="columns" guess="games">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>
          What puts the games in order: numbers, clocks or dates. With none, the rows do.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="TournamentColumn" label="Tournament Column" command="SetColumn"
          initial_string="TournamentColumn" number_of_elements="1" default_values=""
          panel_visibility="advanced">
        <ColumnDomain name="columns" guess="games">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>
          What tells tournaments apart. Left alone, the columns for a name, a season and a division
          do so together.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="StageColumn" label="Stage Column" command="SetColumn"
          initial_string="StageColumn" number_of_elements="1" default_values=""
          panel_visibility="advanced">
        <ColumnDomain name="columns" guess="games">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>
          What tells group or league games from the knockout: a name, or a flag such as playoff.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="LegColumn" label="Leg Column" command="SetColumn"
          initial_string="LegColumn" number_of_elements="1" default_values=""
          panel_visibility="advanced">
        <ColumnDomain name="columns" guess="games">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>
          The number of a game within its tie.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="BracketColumn" label="Bracket Column" command="SetColumn"
          initial_string="BracketColumn" number_of_elements="1" default_values=""
          panel_visibility="advanced">
        <ColumnDomain name="columns" guess="games">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>
          In a double elimination, whether a game is of the upper or the lower bracket.
        </Documentation>
      </StringVectorProperty>
      <PropertyGroup label="Tournament">
        <Property name="Tournament"/>
        <Property name="Ties"/>
        <Property name="AwayGoals"/>
        <Property name="BestOf"/>
        <Property name="Elimination"/>
        <Property name="TournamentColumn"/>
        <Property name="StageColumn"/>
        <Property name="LegColumn"/>
        <Property name="BracketColumn"/>
      </PropertyGroup>
      <PropertyGroup label="Competitors">
        <Property name="WinnerColumn"/>
        <Property name="LoserColumn"/>
        <Property name="FirstColumn"/>
        <Property name="SecondColumn"/>
      </PropertyGroup>
      <PropertyGroup label="Order of Play">
        <Property name="RoundColumn"/>
        <Property name="OrderColumn"/>
      </PropertyGroup>
      <PropertyGroup label="Scores">
        <Property name="FirstScoreColumn"/>
        <Property name="SecondScoreColumn"/>
        <Property name="ScoreColumn"/>
        <Property name="FirstShootOutColumn"/>
        <Property name="SecondShootOutColumn"/>
        <Property name="ExtraTimeColumn"/>
        <Property name="FirstExtraTimeColumn"/>
        <Property name="SecondExtraTimeColumn"/>
        <Property name="StatusColumn"/>
      </PropertyGroup>
      <PropertyGroup label="Seeds">
        <Property name="FirstSeedColumn"/>
        <Property name="SecondSeedColumn"/>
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
        <ShowInMenu category="Espalier" icon=":/Espalier/MatchesToBracket"/>
        <View type="DiagramView"/>
        <Representation view="DiagramView" type="BracketRepresentation"/>
        <PipelineIcon name="SpreadSheetView"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>

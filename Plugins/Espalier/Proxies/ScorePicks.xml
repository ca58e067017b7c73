<ServerManagerConfiguration>
  <ProxyGroup name="filters">
    <SourceProxy name="ScorePicks" label="Score Picks" class="vtkScorePicks">
      <Documentation short_help="Score picks against a bracket.">
        Scores a pool's picks against a bracket as it stands. The first output is the bracket
        with its overlay, and the second the standings.
      </Documentation>
      <InputProperty name="Bracket" label="Bracket" command="SetInputConnection" port_index="0">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkTable"/>
        </DataTypeDomain>
        <InputKindDomain name="kind" needs="bracket"/>
        <Documentation>
          A bracket. Put AdaptiviTree first to score at an earlier stage.
        </Documentation>
      </InputProperty>
      <InputProperty name="Picks" label="Picks" command="SetInputConnection" port_index="1">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkTable"/>
        </DataTypeDomain>
        <Documentation>
          One row for each pick; or, as a form gives them, one for each player.
        </Documentation>
      </InputProperty>
      <StringVectorProperty name="PlayerColumn" label="Player Column" command="SetColumn"
          initial_string="PlayerColumn" number_of_elements="1" default_values="">
        <ColumnDomain name="columns" guess="picks">
          <RequiredProperties><Property name="Picks" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>Who made the pick. With none, all are by one player.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="RoundColumn" label="Round Column" command="SetColumn"
          initial_string="RoundColumn" number_of_elements="1" default_values="">
        <ColumnDomain name="columns" guess="picks">
          <RequiredProperties><Property name="Picks" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>
          The round that the competitor is picked to win, or Champion. With none, each row is a
          player, with a column for each game or round.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="CompetitorColumn" label="Competitor Column" command="SetColumn"
          initial_string="CompetitorColumn" number_of_elements="1" default_values="">
        <ColumnDomain name="columns" guess="picks">
          <RequiredProperties><Property name="Picks" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>Who is picked.</Documentation>
      </StringVectorProperty>
      <DoubleVectorProperty name="RoundPoints" label="Round Points" command="AddRoundPoints"
          clean_command="ClearRoundPoints" repeat_command="1" number_of_elements_per_command="1">
        <Documentation>
          The points for a correct pick in each round, the earliest first; 1 each if empty. If the
          first round is left out, as a play-in often is, it scores nothing.
        </Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="Simulations" label="Simulations" command="SetSimulations"
          number_of_elements="1" default_values="10000" panel_visibility="advanced">
        <IntRangeDomain name="range" min="0"/>
        <Documentation>
          How often the rest is played out for each player's chance to win, where too many games
          remain to weigh every outcome. It needs RoundChances before this filter.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="RandomSeed" label="Random Seed" command="SetRandomSeed"
          number_of_elements="1" default_values="1" panel_visibility="advanced">
        <Documentation>The same seed gives the same simulations.</Documentation>
      </IntVectorProperty>
      <PropertyGroup label="Columns of the Picks">
        <Property name="PlayerColumn"/>
        <Property name="RoundColumn"/>
        <Property name="CompetitorColumn"/>
      </PropertyGroup>
      <PropertyGroup label="Round Points">
        <Property name="RoundPoints"/>
      </PropertyGroup>
      <PropertyGroup label="Chances to Win">
        <Property name="Simulations"/>
        <Property name="RandomSeed"/>
      </PropertyGroup>
      <OutputPort name="Bracket" index="0"/>
      <OutputPort name="Standings" index="1"/>
      <Hints>
        <ShowInMenu category="Espalier" icon=":/Espalier/ScorePicks"/>
        <View type="DiagramView" port="0"/>
        <View type="SpreadSheetView" port="1"/>
        <Representation view="DiagramView" type="BracketRepresentation" port="0"/>
        <PipelineIcon name="SpreadSheetView"/>
      </Hints>
    </SourceProxy>
  </ProxyGroup>
</ServerManagerConfiguration>

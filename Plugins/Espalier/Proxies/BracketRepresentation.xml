<ServerManagerConfiguration>
  <ProxyGroup name="representations">
    <DiagramRepresentationProxy name="BracketRepresentation" label="Bracket"
        class="vtkPVBracketRepresentation" base_proxygroup="representations"
        base_proxyname="DiagramRepresentation" processes="client|renderserver|dataserver">
      <Documentation>Shows a bracket, with picks or chances laid over it.</Documentation>
      <StringVectorProperty name="Representation" label="Representation" command="SetFigureName"
          number_of_elements="1" default_values="Bracket" no_custom_default="1">
        <StringListDomain name="list">
          <String value="Bracket"/>
        </StringListDomain>
        <Documentation>Which of the figures that fit this table is drawn.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Search" label="Search" command="SetSought" number_of_elements="1"
          default_values="" no_custom_default="1">
        <Documentation>Rings the names that hold this text, in any case.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="LinkTemplate" label="Link Template" command="SetLinkTemplate"
          number_of_elements="1" default_values="" no_custom_default="1"
          panel_visibility="advanced">
        <Documentation>
          A web address with columns in braces, such as https://example.org/taxon/{Id}. It makes
          links in SVG, PDF and HTML, and for the right-click menu.
        </Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="Style" label="Style" command="SetStyle" number_of_elements="1"
          default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="AdaptiviTree"/>
          <Entry value="1" text="Classic"/>
        </EnumerationDomain>
        <Documentation>
          One straight line and one name for each competitor, or the ordinary bracket with names
          repeated.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Sides" label="Sides" command="SetSides" number_of_elements="1"
          default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Mirrored"/>
          <Entry value="2" text="One Sided"/>
        </EnumerationDomain>
        <Documentation>
          Mirrored halves meet at the final. Automatic takes whichever lets the names be larger.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Beaten" label="Beaten" command="SetBeaten" number_of_elements="1"
          default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Grey"/>
          <Entry value="1" text="Shrunk"/>
          <Entry value="2" text="Removed"/>
        </EnumerationDomain>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility" property="Style" value="0"/>
        </Hints>
        <Documentation>
          How those who are out are drawn. Shrunk and Removed give their room to the others.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Overlay" label="Overlay" command="SetOverlay"
          number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="None"/>
          <Entry value="2" text="Picks"/>
          <Entry value="3" text="Chances"/>
          <Entry value="4" text="Pool Share"/>
        </EnumerationDomain>
        <Documentation>
          What lies along the lines. Automatic shows your own picks or Players, or else chances,
          or else the pool.
        </Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="Players" label="Players" command="AddPlayer"
          clean_command="ClearPlayers" repeat_command="1" number_of_elements_per_command="1"
          no_custom_default="1">
        <ChoicesDomain name="choices" input="Input" values_of="Players"/>
        <Hints>
          <ShowLabel/>
          <PlaceholderText>Automatic</PlaceholderText>
          <ShowIfInputHas arrays="Players"/>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="Overlay" values="0 2"/>
        </Hints>
        <Documentation>
          Whose picks to show, side by side. Left empty: the leader, or both of a pool of two
          if there is room for their names.
        </Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="ShowStandings" label="Show Standings" command="SetShowStandings"
          number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Yes"/>
          <Entry value="2" text="No"/>
        </EnumerationDomain>
        <Hints><ShowIfInputHas arrays="Players"/></Hints>
        <Documentation>
          List the best players beside the bracket. Automatic does for a pool of three or more, in
          a figure that is wide enough.
        </Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="PickerName" label="Picker Name" command="SetPickerName"
          number_of_elements="1" default_values="My picks" panel_visibility="advanced">
        <Documentation>
          The name under which the picks made in the view are shown and saved.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Picks" label="Picks" command="AddPick"
          clean_command="ClearPicks" repeat_command="1" number_of_elements_per_command="1"
          no_custom_default="1" panel_visibility="advanced">
        <Hints><ShowLabel/></Hints>
        <Documentation>
          The picks made in the view: a competitor, the last round that they are picked to win,
          the next competitor, and so on.
        </Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="ShowSeeds" label="Show Seeds" command="SetShowSeeds"
          number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>Draw the seeds beside the names.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="ShowScores" label="Show Scores" command="SetShowScores"
          number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>
          Draw the scores above the lines, where there is room and no chances or shares are shown.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="ShowUpsets" label="Show Upsets" command="SetShowUpsets"
          number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>Mark the games won by a much worse seed.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="UpsetMargin" label="Upset Margin" command="SetUpsetMargin"
          number_of_elements="1" default_values="3" panel_visibility="advanced">
        <IntRangeDomain name="range" min="1"/>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="ShowUpsets" value="1"/>
        </Hints>
        <Documentation>
          How many seeds worse the winner must be. The unseeded count as one worse than the worst
          seed.
        </Documentation>
      </IntVectorProperty>
      <PropertyGroup label="Layout">
        <Property name="Style"/>
        <Property name="Sides"/>
        <Property name="Beaten"/>
      </PropertyGroup>
      <PropertyGroup label="Picks and Chances">
        <Property name="Overlay"/>
        <Property name="Players"/>
        <Property name="ShowStandings"/>
        <Property name="PickerName"/>
        <Property name="Picks"/>
      </PropertyGroup>
      <PropertyGroup label="Marks">
        <Property name="ShowSeeds"/>
        <Property name="ShowScores"/>
        <Property name="ShowUpsets"/>
        <Property name="UpsetMargin"/>
      </PropertyGroup>
    </DiagramRepresentationProxy>
  </ProxyGroup>
</ServerManagerConfiguration>

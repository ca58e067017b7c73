<ServerManagerConfiguration>
  <ProxyGroup name="representations">
    <BarycentricProxy name="BarycentricRepresentation" label="Barycentric"
        class="vtkPVBarycentricRepresentation" base_proxygroup="representations"
        base_proxyname="DiagramRepresentation" processes="client|renderserver|dataserver">
      <Documentation>Shows sets of rows as glyphs on a triangle, over the density of all.</Documentation>
      <StringVectorProperty name="Representation" label="Representation" command="SetFigureName"
          number_of_elements="1" default_values="Barycentric" no_custom_default="1">
        <StringListDomain name="list">
          <String value="Barycentric"/>
        </StringListDomain>
        <Documentation>Which of the figures that fit this table is drawn.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Search" label="Search" command="SetSought" number_of_elements="1"
          default_values="" no_custom_default="1">
        <Documentation>Rings the glyphs whose labels hold this text, in any case.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Brush" label="Brush" command="AddStroke" clean_command="ClearStrokes"
          repeat_command="1" number_of_elements_per_command="1" panel_visibility="never"
          no_custom_default="1">
        <Documentation>
          The boxes and lassos that select rows at every time, each as "0,0 0.5,0 0.25,0.4" in X and
          Y. One may start with subtract or toggle, and end with "in" and a set.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="SetColumn" label="Set Column" command="SetColumn"
          number_of_elements="1" default_values="" initial_string="SetColumn">
        <ColumnDomain name="columns">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>Which set each row is in. With none, every row is a glyph.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="Sets" label="Sets" command="AddSet"
          clean_command="ClearSets" repeat_command="1" number_of_elements_per_command="1">
        <ChoicesDomain name="choices" input="Input" values_of_property="SetColumn"/>
        <Hints>
          <ShowLabel/>
          <PlaceholderText>All</PlaceholderText>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="SetColumn" values=" (none)" inverse="1"/>
        </Hints>
        <Documentation>
          The sets to draw as glyphs. If empty, all are, or the first 12 where they stand side by
          side.
        </Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="Arrangement" label="Arrangement" command="SetArrangement"
          number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Side By Side"/>
          <Entry value="1" text="Together"/>
        </EnumerationDomain>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="SetColumn" values=" (none)" inverse="1"/>
        </Hints>
        <Documentation>A triangle for each set, or all in one, coloured by set.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="GlyphLimit" label="Glyph Limit" command="SetGlyphLimit"
          number_of_elements="1" default_values="2000">
        <IntRangeDomain name="range" min="0"/>
        <Documentation>
          The most glyphs to draw. Past it the largest piles and a random sample are drawn, and the
          figure says so. With 0 there is only the backdrop.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="Backdrop" label="Backdrop" command="SetBackdrop"
          number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Grey"/>
          <Entry value="1" text="Color"/>
          <Entry value="2" text="None"/>
          <Entry value="3" text="Key"/>
        </EnumerationDomain>
        <Documentation>
          How the density of all the rows is shown. Key shows the colour of each place instead.
        </Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="WeightColumn" label="Weight Column" command="SetColumn"
          number_of_elements="1" default_values="" panel_visibility="advanced" initial_string="WeightColumn">
        <ColumnDomain name="columns" numeric="1">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>
          What each row weighs in the backdrop, such as the Volume from Cell Size.
        </Documentation>
      </StringVectorProperty>
      <DoubleVectorProperty name="Bandwidth" label="Bandwidth" command="SetBandwidth"
          number_of_elements="1" default_values="0" panel_visibility="advanced">
        <DoubleRangeDomain name="range" min="0"/>
        <Documentation>
          The backdrop's sigma, in side lengths. With 0 it is chosen from the data.
        </Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="ShowContours" label="Show Contours" command="SetShowContours"
          number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Draw contours of the density.</Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="ContourShares" label="Contour Shares" command="AddContourShare"
          clean_command="ClearContourShares" repeat_command="1" number_of_elements_per_command="1" panel_visibility="advanced"
          number_of_elements="3" default_values="50 80 95">
        <Hints>
          <ShowLabel/>
        </Hints>
        <Documentation>The percentage of the population that each contour holds.</Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="ShowGuides" label="Show Guides" command="SetShowGuides"
          number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>Draw the grid and its ticks, or the three axes of Pull.</Documentation>
      </IntVectorProperty>
      <InputProperty name="Regions" label="Regions" command="SetInputConnection" port_index="1"
          null_on_empty="1" panel_widget="input_selector" panel_visibility="default">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="0">
          <DataType value="vtkTable"/>
        </DataTypeDomain>
        <InputKindDomain name="kind" needs="table"/>
        <Hints><Optional/></Hints>
        <Documentation>
          A table of named polygons and lines, with one row for each vertex: a name, and the same
          three parts as the data.
        </Documentation>
      </InputProperty>
      <IntVectorProperty name="Shape" label="Shape" command="SetShape"
          number_of_elements="1" default_values="2">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Square"/>
          <Entry value="1" text="Triangle"/>
          <Entry value="2" text="Circle"/>
          <Entry value="3" text="Diamond"/>
          <Entry value="4" text="Cross"/>
          <Entry value="5" text="Person"/>
          <Entry value="6" text="Computer"/>
        </EnumerationDomain>
        <Documentation>The shape of the glyphs, where no column sets it.</Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="ShapeColumn" label="Shape Column" command="SetColumn"
          number_of_elements="1" default_values="" initial_string="ShapeColumn">
        <ColumnDomain name="columns">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>
          What gives each glyph its shape. A value that names a shape gets that shape.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="CategoryShapes" label="Category Shapes" command="AddCategoryShape"
          clean_command="ClearCategoryShapes" repeat_command="1" number_of_elements_per_command="2" panel_visibility="advanced">
        <Hints>
          <ShowLabel/>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="ShapeColumn" values=" (none)" inverse="1"/>
        </Hints>
        <Documentation>Pairs of a value of ShapeColumn and the name of its shape.</Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="ColorMode" label="Color Mode" command="SetColorMode"
          number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Mix"/>
          <Entry value="2" text="Categories"/>
          <Entry value="3" text="Scale"/>
          <Entry value="4" text="Solid"/>
        </EnumerationDomain>
        <Documentation>
          Mix is the Color of the projection. With a ColorColumn, Automatic is Categories for text
          and for codes such as 1, 2, 3, and otherwise Scale. With none it is Mix, or Solid if
          that would leave many glyphs nearly black.
        </Documentation>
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
      <StringVectorProperty name="ColorColumn" label="Color Column" command="SetColumn"
          number_of_elements="1" default_values="" initial_string="ColorColumn">
        <ColumnDomain name="columns" guess="other">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="ColorMode" values="0 2 3"/>
        </Hints>
        <Documentation>
          What colours the glyphs. Left alone, it is their set where several share a triangle.
        </Documentation>
      </StringVectorProperty>
      <DoubleVectorProperty name="SolidColor" label="Solid Color" command="SetSolidColor"
          number_of_elements="3" default_values="0.13 0.4 0.67" panel_widget="color_selector">
        <DoubleRangeDomain name="range" min="0 0 0" max="1 1 1"/>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="ColorMode" value="4"/>
        </Hints>
        <Documentation>The one colour of all the glyphs.</Documentation>
      </DoubleVectorProperty>
      <StringVectorProperty name="CategoryColors" label="Category Colors" command="AddCategoryColor"
          clean_command="ClearCategoryColors" repeat_command="1" number_of_elements_per_command="2" panel_visibility="advanced">
        <Hints>
          <ShowLabel/>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="ColorMode" values="0 2"/>
        </Hints>
        <Documentation>
          Pairs of a value of ColorColumn and its colour, such as #1f77b4 or teal.
        </Documentation>
      </StringVectorProperty>
      <DoubleVectorProperty name="GlyphScale" label="Glyph Scale" command="SetGlyphScale"
          number_of_elements="1" default_values="1">
        <DoubleRangeDomain name="range" min="0.2" max="4"/>
        <Documentation>Makes all the glyphs larger or smaller.</Documentation>
      </DoubleVectorProperty>
      <StringVectorProperty name="SizeColumn" label="Size Column" command="SetColumn"
          number_of_elements="1" default_values="" initial_string="SizeColumn">
        <ColumnDomain name="columns">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>
          What sets each glyph's area. Texts count in their natural order.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="WidthColumn" label="Width Column" command="SetColumn"
          number_of_elements="1" default_values="" panel_visibility="advanced" initial_string="WidthColumn">
        <ColumnDomain name="columns">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>What sets each glyph's width.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="HeightColumn" label="Height Column" command="SetColumn"
          number_of_elements="1" default_values="" initial_string="HeightColumn">
        <ColumnDomain name="columns">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>What sets each glyph's height.</Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="HeightFormula" label="Height Formula" command="SetHeightFormula"
          number_of_elements="1" default_values="0" panel_visibility="advanced">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Fit"/>
          <Entry value="1" text="Paper"/>
        </EnumerationDomain>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="HeightColumn" values=" (none)" inverse="1"/>
        </Hints>
        <Documentation>
          Fit spreads the column's range over heights that stay visible. Paper scales by (value -
          (HeightMinimum - 1)) / 2, kept between 0.1 and 6.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="PaperConstants" label="Paper Constants" command="SetPaperConstants"
          number_of_elements="1" default_values="0" panel_visibility="advanced">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="From Data"/>
          <Entry value="2" text="As Set"/>
        </EnumerationDomain>
        <Documentation>
          Where the paper's formulas get HeightMinimum, OpacityMinimum and OpacitySpan. Automatic
          takes one from the data if you have not changed it and the data lie outside the range of
          the paper's football players.
        </Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="HeightMinimum" label="Height Minimum" command="SetHeightMinimum"
          number_of_elements="1" default_values="5" panel_visibility="advanced">
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="HeightFormula" value="1"/>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="HeightColumn" values=" (none)" inverse="1"/>
        </Hints>
        <Documentation>
          The value that gives half the plain height. The paper has 5 feet.
        </Documentation>
      </DoubleVectorProperty>
      <StringVectorProperty name="OpacityColumn" label="Opacity Column" command="SetColumn"
          number_of_elements="1" default_values="" initial_string="OpacityColumn">
        <ColumnDomain name="columns">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>What sets each glyph's opacity.</Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="OpacityFormula" label="Opacity Formula" command="SetOpacityFormula"
          number_of_elements="1" default_values="0" panel_visibility="advanced">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Fit"/>
          <Entry value="1" text="Paper"/>
        </EnumerationDomain>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="OpacityColumn" values=" (none)" inverse="1"/>
        </Hints>
        <Documentation>
          Fit runs from 0.25 at the least value to 1 at the greatest. Paper is 1 - (value -
          OpacityMinimum) / OpacitySpan.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="InvertOpacity" label="Invert Opacity" command="SetInvertOpacity"
          number_of_elements="1" default_values="0" panel_visibility="advanced">
        <BooleanDomain name="bool"/>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="OpacityFormula" value="0"/>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="OpacityColumn" values=" (none)" inverse="1"/>
        </Hints>
        <Documentation>Make the least value the most opaque.</Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="OpacityMinimum" label="Opacity Minimum" command="SetOpacityMinimum"
          number_of_elements="1" default_values="20" panel_visibility="advanced">
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="OpacityFormula" value="1"/>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="OpacityColumn" values=" (none)" inverse="1"/>
        </Hints>
        <Documentation>
          The value up to which a glyph is opaque. The paper has an age of 20.
        </Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="OpacitySpan" label="Opacity Span" command="SetOpacitySpan"
          number_of_elements="1" default_values="28" panel_visibility="advanced">
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="OpacityFormula" value="1"/>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="OpacityColumn" values=" (none)" inverse="1"/>
        </Hints>
        <Documentation>
          How far above that a glyph has only its outline left. The paper has 28 years.
        </Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="ShowLabels" label="Show Labels" command="SetShowLabels"
          number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Documentation>Write the labels that have room.</Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="LabelColumn" label="Label Column" command="SetColumn"
          number_of_elements="1" default_values="" initial_string="LabelColumn">
        <ColumnDomain name="columns" guess="label">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>
          What names each glyph. Left alone, it is a text column called label, name, player, sample,
          host or site.
        </Documentation>
      </StringVectorProperty>
      <DoubleVectorProperty name="Limits" label="Limits" command="SetLimits"
          number_of_elements="3" default_values="0 0 0">
        <Documentation>
          The least percentages of the top, left and right parts that are shown. With 0, 60, 0 the
          triangle is the corner in which the left part has 60% or more.
        </Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="FitLimits" label="Fit Limits" command="SetFitLimits"
          number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Where Limits are all 0, show the least triangle with round limits that holds the rows.
        </Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="BackdropColumn" label="Backdrop Column" command="SetColumn"
          number_of_elements="1" default_values="" initial_string="BackdropColumn" panel_visibility="advanced">
        <ColumnDomain name="columns">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>
          Gives each triangle its own backdrop: the rows that share a value of this column with its
          rows. With the SetColumn, that is its own set.
        </Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="RegionTop" label="Region Top" command="SetColumn"
          number_of_elements="1" default_values="" initial_string="RegionTop" panel_visibility="advanced">
        <ColumnDomain name="columns" guess="other">
          <RequiredProperties><Property name="Regions" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>The column of Regions that has the top part, if its name is not that of the data's.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="RegionLeft" label="Region Left" command="SetColumn"
          number_of_elements="1" default_values="" initial_string="RegionLeft" panel_visibility="advanced">
        <ColumnDomain name="columns" guess="other">
          <RequiredProperties><Property name="Regions" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>The column of Regions that has the left part, if its name is not that of the data's.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="RegionRight" label="Region Right" command="SetColumn"
          number_of_elements="1" default_values="" initial_string="RegionRight" panel_visibility="advanced">
        <ColumnDomain name="columns" guess="other">
          <RequiredProperties><Property name="Regions" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>The column of Regions that has the right part, if its name is not that of the data's.</Documentation>
      </StringVectorProperty>
      <InputProperty name="Overlays" label="Overlays" command="AddOverlay" port_index="2"
          clean_command="ClearOverlays" multiple_input="1" panel_widget="input_selector"
          panel_visibility="default">
        <ProxyGroupDomain name="groups"><Group name="sources"/><Group name="filters"/></ProxyGroupDomain>
        <DataTypeDomain name="input_type" composite_data_supported="1">
          <DataType value="vtkTable"/>
        </DataTypeDomain>
        <InputKindDomain name="kind" needs="parts"/>
        <Hints><Optional/></Hints>
        <Documentation>
          Up to eight other tables with the same parts, or other projections, to draw on top. For
          several in the panel, join them with Group Datasets and choose that.
        </Documentation>
      </InputProperty>
      <StringVectorProperty name="SurfaceColumn" label="Surface Column" command="SetColumn"
          number_of_elements="1" default_values="" initial_string="SurfaceColumn">
        <ColumnDomain name="columns" numeric="1">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>A fourth value, drawn as a surface in place of the backdrop.</Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="SurfaceMethod" label="Surface Method" command="SetSurfaceMethod"
          number_of_elements="1" default_values="0">
        <EnumerationDomain name="enum">
          <Entry value="0" text="Automatic"/>
          <Entry value="1" text="Mean"/>
          <Entry value="2" text="Interpolation"/>
        </EnumerationDomain>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="SurfaceColumn" values=" (none)" inverse="1"/>
        </Hints>
        <Documentation>
          Mean weighs the rows nearby with a Gaussian of the Bandwidth. Interpolation is linear
          between neighbours, and passes through every row. Automatic interpolates up to 200 rows.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="ShowSurfaceContours" label="Show Surface Contours" command="SetShowSurfaceContours"
          number_of_elements="1" default_values="1">
        <BooleanDomain name="bool"/>
        <Hints>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="SurfaceColumn" values=" (none)" inverse="1"/>
        </Hints>
        <Documentation>Draw numbered contours on the surface.</Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="SurfaceLevels" label="Surface Levels" command="AddSurfaceLevel"
          clean_command="ClearSurfaceLevels" repeat_command="1" number_of_elements_per_command="1"
          panel_visibility="advanced">
        <Hints>
          <ShowLabel/>
          <PropertyWidgetDecorator type="GenericDecorator" mode="visibility"
              property="SurfaceColumn" values=" (none)" inverse="1"/>
        </Hints>
        <Documentation>
          The values of those contours. With none, they are round numbers.
        </Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="ShowCenters" label="Show Centers" command="SetShowCenters"
          number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Mark each set's geometric mean.</Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="ShowConfidence" label="Show Confidence" command="SetShowConfidence"
          number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Draw the region that holds each set's true centre, with the chance of the Level.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="ShowPrediction" label="Show Prediction" command="SetShowPrediction"
          number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Draw the region that holds a further row of each set, with the chance of the Level.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="ShowTrend" label="Show Trend" command="SetShowTrend"
          number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Draw each set's first principal component in log-ratios.</Documentation>
      </IntVectorProperty>
      <DoubleVectorProperty name="Level" label="Level" command="SetLevel"
          number_of_elements="1" default_values="95" panel_visibility="advanced">
        <Documentation>The percentage for the confidence and prediction regions.</Documentation>
      </DoubleVectorProperty>
      <DoubleVectorProperty name="ZeroShare" label="Zero Share" command="SetZeroShare"
          number_of_elements="1" default_values="0" panel_visibility="advanced">
        <Documentation>
          The percentage that a part of 0 is taken as in log-ratios. With 0, such rows are left out
          of them.
        </Documentation>
      </DoubleVectorProperty>
      <IntVectorProperty name="ShowSetContours" label="Show Set Contours" command="SetShowSetContours"
          number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>
          Draw the contours of each set's own density, at the ContourShares.
        </Documentation>
      </IntVectorProperty>
      <IntVectorProperty name="ShowPaths" label="Show Paths" command="SetShowPaths"
          number_of_elements="1" default_values="0">
        <BooleanDomain name="bool"/>
        <Documentation>Join the rows of each set, in the order in which they lie.</Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="OrderColumn" label="Order Column" command="SetColumn"
          number_of_elements="1" default_values="" initial_string="OrderColumn">
        <ColumnDomain name="columns">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>
          Joins the rows of each set in the order of these numbers, dates or times.
        </Documentation>
      </StringVectorProperty>
      <IntVectorProperty name="ShowArrows" label="Show Arrows" command="SetShowArrows"
          number_of_elements="1" default_values="1" panel_visibility="advanced">
        <BooleanDomain name="bool"/>
        <Documentation>Show the direction of the paths.</Documentation>
      </IntVectorProperty>
      <StringVectorProperty name="TopErrorColumn" label="Top Error Column" command="SetColumn"
          number_of_elements="1" default_values="" initial_string="TopErrorColumn" panel_visibility="advanced">
        <ColumnDomain name="columns" numeric="1">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>The error of the top part, in that part's own unit.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="LeftErrorColumn" label="Left Error Column" command="SetColumn"
          number_of_elements="1" default_values="" initial_string="LeftErrorColumn" panel_visibility="advanced">
        <ColumnDomain name="columns" numeric="1">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>The error of the left part, in that part's own unit.</Documentation>
      </StringVectorProperty>
      <StringVectorProperty name="RightErrorColumn" label="Right Error Column" command="SetColumn"
          number_of_elements="1" default_values="" initial_string="RightErrorColumn" panel_visibility="advanced">
        <ColumnDomain name="columns" numeric="1">
          <RequiredProperties><Property name="Input" function="Input"/></RequiredProperties>
        </ColumnDomain>
        <Documentation>The error of the right part, in that part's own unit.</Documentation>
      </StringVectorProperty>
      <PropertyGroup label="Sets">
        <Property name="SetColumn"/>
        <Property name="Sets"/>
        <Property name="Arrangement"/>
        <Property name="GlyphLimit"/>
      </PropertyGroup>
      <PropertyGroup label="Triangle">
        <Property name="Limits"/>
        <Property name="FitLimits"/>
        <Property name="Backdrop"/>
        <Property name="BackdropColumn"/>
        <Property name="WeightColumn"/>
        <Property name="Bandwidth"/>
        <Property name="ShowContours"/>
        <Property name="ContourShares"/>
        <Property name="ShowGuides"/>
        <Property name="Regions"/>
        <Property name="RegionTop"/>
        <Property name="RegionLeft"/>
        <Property name="RegionRight"/>
        <Property name="Overlays"/>
      </PropertyGroup>
      <PropertyGroup label="Surface">
        <Property name="SurfaceColumn"/>
        <Property name="SurfaceMethod"/>
        <Property name="ShowSurfaceContours"/>
        <Property name="SurfaceLevels"/>
      </PropertyGroup>
      <PropertyGroup label="Statistics of Sets">
        <Property name="ShowCenters"/>
        <Property name="ShowConfidence"/>
        <Property name="ShowPrediction"/>
        <Property name="ShowTrend"/>
        <Property name="ShowSetContours"/>
        <Property name="Level"/>
        <Property name="ZeroShare"/>
      </PropertyGroup>
      <PropertyGroup label="Paths and Errors">
        <Property name="ShowPaths"/>
        <Property name="OrderColumn"/>
        <Property name="ShowArrows"/>
        <Property name="TopErrorColumn"/>
        <Property name="LeftErrorColumn"/>
        <Property name="RightErrorColumn"/>
      </PropertyGroup>
      <PropertyGroup label="Glyph Shape">
        <Property name="Shape"/>
        <Property name="ShapeColumn"/>
        <Property name="CategoryShapes"/>
      </PropertyGroup>
      <PropertyGroup label="Glyph Color">
        <Property name="ColorMode"/>
        <Property name="ColorColumn"/>
        <Property name="SolidColor"/>
        <Property name="CategoryColors"/>
      </PropertyGroup>
      <PropertyGroup label="Glyph Size">
        <Property name="GlyphScale"/>
        <Property name="SizeColumn"/>
        <Property name="WidthColumn"/>
        <Property name="HeightColumn"/>
        <Property name="HeightFormula"/>
        <Property name="HeightMinimum"/>
      </PropertyGroup>
      <PropertyGroup label="Glyph Opacity">
        <Property name="OpacityColumn"/>
        <Property name="OpacityFormula"/>
        <Property name="InvertOpacity"/>
        <Property name="OpacityMinimum"/>
        <Property name="OpacitySpan"/>
        <Property name="PaperConstants"/>
      </PropertyGroup>
      <PropertyGroup label="Labels">
        <Property name="ShowLabels"/>
        <Property name="LabelColumn"/>
      </PropertyGroup>
    </BarycentricProxy>
  </ProxyGroup>
</ServerManagerConfiguration>

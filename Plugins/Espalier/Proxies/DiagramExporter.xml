<ServerManagerConfiguration>
  <!-- ParaView takes the first exporter by name, so these come before its own GL2PS ones. -->
  <ProxyGroup name="exporters">
    <DiagramExporterProxy name="DiagramExporterSVG" label="Diagram SVG Exporter">
      <Documentation short_help="SVG with editable text">
        Writes a Diagram View as SVG.
      </Documentation>
      <StringVectorProperty name="FileName" number_of_elements="1" panel_visibility="never"/>
      <Hints>
        <ExporterFactory extensions="svg"/>
      </Hints>
    </DiagramExporterProxy>

    <DiagramExporterProxy name="DiagramExporterPDF" label="Diagram PDF Exporter">
      <Documentation short_help="Vector PDF">
        Writes a Diagram View as PDF.
      </Documentation>
      <StringVectorProperty name="FileName" number_of_elements="1" panel_visibility="never"/>
      <Hints>
        <ExporterFactory extensions="pdf"/>
      </Hints>
    </DiagramExporterProxy>

    <DiagramExporterProxy name="DiagramExporterPNG" label="Diagram PNG Exporter">
      <Documentation short_help="PNG image">
        Writes a Diagram View as PNG.
      </Documentation>
      <StringVectorProperty name="FileName" number_of_elements="1" panel_visibility="never"/>
      <DoubleVectorProperty name="Magnification" label="Magnification" number_of_elements="1"
          default_values="1">
        <DoubleRangeDomain name="range" min="0.1"/>
        <Documentation>How many times the size of the view the image is.</Documentation>
      </DoubleVectorProperty>
      <Hints>
        <ExporterFactory extensions="png"/>
      </Hints>
    </DiagramExporterProxy>
  </ProxyGroup>
</ServerManagerConfiguration>

espalier_module(Espalier::TreeFormats
  PLAIN Annotations Newick Nexus NodeXml ParsedTree Scanner TreeFormat XmlParser
  HEADERS Limits
  LINK EXPAT::EXPAT FastFloat::fast_float)

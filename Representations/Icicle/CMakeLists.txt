espalier_module(Espalier::Icicle
  CLASSES vtkPVIcicleRepresentation
  PLAIN IcicleBody IcicleBrowser IcicleCells IcicleColors IcicleTree)

espalier_module(Espalier::Tables CLASSES vtkFilterRows PLAIN FilterRows)

espalier_module(Espalier::Barycentric
  CLASSES vtkBarycentricDensity vtkBarycentricProjection vtkSetDiversity
  PLAIN BarycentricDensity BarycentricProjection DensityBins Ghosts MeshRows PartColumns
        ProjectedTable SetDiversity
  HEADERS Triangle Vectorized)
# Lets the compiler turn the conditions in the loops over rows into vector selects.
vtk_module_compile_options(Espalier::Barycentric PRIVATE
  $<$<CXX_COMPILER_ID:GNU,Clang>:-fno-trapping-math>
  $<$<CXX_COMPILER_ID:GNU,Clang>:-ffp-contract=off>)

# ParaView/ is a VTK module, which the plugin builds.
espalier_library(Canvas Espalier::Core PkgConfig::PangoCairo)
espalier_library(Scales Espalier::Canvas)
espalier_library(Hoptree Espalier::Canvas)
espalier_library(Icicle Espalier::Hierarchy Espalier::Hoptree Espalier::Scales)
espalier_library(CandidTree Espalier::Comparison Espalier::Hoptree Espalier::Scales)
espalier_library(Phylogram Espalier::Icicle)
espalier_library(Tanglegram Espalier::CandidTree Espalier::Phylogram)
espalier_library(TreePage Espalier::CandidTree Espalier::Icicle)
espalier_library(TreePairs Espalier::Scales Eigen3::Eigen)
espalier_library(Alluvial Espalier::Comparison Espalier::Scales)
espalier_library(Bracket Espalier::Brackets Espalier::Scales Espalier::Write)
espalier_library(IntervalPlot Espalier::Icicle Espalier::Intervals)
espalier_library(BarycentricPlot Espalier::Barycentric Espalier::Scales)

espalier_embed(Canvas FigureScript Figure.js)
espalier_embed(Canvas FigureStyle Figure.css)
espalier_embed(TreePage TreePageMarkup TreePage.html)
espalier_embed(TreePage TreePageScript
  Trees.js Elements.js LongList.js Tabs.js Branches.js Outline.js Search.js ChangeList.js Groups.js
  Story.js Details.js Summary.js Start.js)
espalier_embed(TreePage TreePageStyle TreePage.css)
target_include_directories(EspalierTreePage SYSTEM PRIVATE ${RapidJSON_INCLUDE_DIR})

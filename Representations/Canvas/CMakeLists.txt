espalier_module(Espalier::Canvas
  PLAIN Camera Color Figure FigureFile Legend Overlays Painter Scene Stencil SvgWriter Transition
        Typesetter Unicode
  HEADERS Diagram Shapes
  LINK PkgConfig::PangoCairo)

"""What is drawn on the triangle beside the glyphs, read from the figure's SVG."""

import espalier
import numpy
from numpy.testing import assert_allclose
from paraview import simple
from PIL import Image

from compositions import COMPOSITIONS, glyphs, numbers, points_of, triangles
from figures import SAMPLES, SVG, main, needs_real_data
from pipeline import PipelineTest, columns


def placed(parts, **more):
    table = numbers(a=parts[:, 0], b=parts[:, 1], c=parts[:, 2], **more)
    return simple.BarycentricProjection(Input=table, Top="a", Left="b", Right="c")


def shares(figure, points, least=(0, 0, 0)):
    """Of points of the figure, whose only triangle has those limits."""
    corners = numpy.vstack([triangles(figure)[0].T, numpy.ones(3)])
    local = numpy.linalg.solve(corners, numpy.vstack([numpy.transpose(points), [1] * len(points)]))
    return least + local.T * (1 - sum(least))


class Triangle(PipelineTest):
    def test_limits_place_the_rows_and_have_ticks_of_their_own(self):
        rows = placed(numpy.array([[0.12, 0.65, 0.23], [0.2, 0.78, 0.02], [0.5, 0.3, 0.2]]))
        self.show(rows, Limits=[10, 60, 0])
        figure = self.figure()
        found = shares(figure, [glyph.centre for glyph in glyphs(figure)], (0.1, 0.6, 0))
        assert_allclose(sorted(found.tolist()), [[0.12, 0.65, 0.23], [0.2, 0.78, 0.02]], atol=1e-3)
        self.assertLessEqual({"15", "35", "65", "85"}, set(figure.labels()))
        self.assertFalse({"45", "50", "55", "95"} & set(figure.labels()))
        self.assertIn("1 row is outside the limits", figure.words())

    def test_fitted_limits_hold_every_row(self):
        parts = numpy.random.default_rng(1).dirichlet([30, 900, 70], 40)
        self.show(placed(parts), FitLimits=1)
        figure = self.figure()
        self.assertEqual(len(glyphs(figure)), 40)
        spread = numpy.ptp([glyph.centre[0] for glyph in glyphs(figure)])
        self.assertGreater(spread, 0.3 * numpy.ptp(triangles(figure)[0][:, 0]))

    def test_zooming_in_draws_rows_that_were_left_out(self):
        self.show(placed(numpy.random.default_rng(2).dirichlet([1, 1, 1], 3000)), GlyphLimit=300)
        self.view.Zoom = 4
        figure = self.figure()
        self.assertAlmostEqual(len(glyphs(figure)), 3000 / 16, delta=40)
        self.assertNotIn("sample", figure.words())

    def test_a_path_has_arrows_that_point_its_way(self):
        parts = numpy.array([[1.0, 1, 8], [1, 8, 1], [8, 1, 1]])
        self.show(placed(parts, step=[2, 1, 3]), OrderColumn="step", GlyphLimit=0)
        figure = self.figure()
        line = points_of(figure.body.find(f"{SVG}path[@stroke-width='1.2']"))
        assert_allclose(shares(figure, line), parts[[1, 0, 2]] / 10, atol=1e-3)
        paths = figure.body.findall(SVG + "path")
        head = next(points_of(path) for path in paths if path.get("fill") != "none")
        self.assertGreater(head[0, 0], head[1:, 0].max())
        self.assertIn("by rising step", figure.words())

    def test_the_contours_of_a_surface_lie_at_their_values(self):
        grid = numpy.array([[a, b, 6 - a - b] for a in range(7) for b in range(7 - a)]) / 6
        self.show(placed(grid, z=100 * grid[:, 0]), SurfaceColumn="z", SurfaceLevels=[25])
        figure = self.figure()
        lines = figure.body.findall(f"{SVG}path[@stroke-width='0.7'][@fill='none']")
        points = numpy.vstack([points_of(line) for line in lines])
        assert_allclose(shares(figure, points)[:, 0], 0.25, atol=3e-3)
        self.assertIn("25", figure.labels())
        self.assertIn("z, interpolated", figure.words())

    def test_an_overlay_is_placed_by_the_names_of_its_parts(self):
        model = placed(numpy.random.default_rng(3).dirichlet([2, 2, 2], 500))
        samples = self.table("name,C,A,B\nS1,1,7,2\n", "samples.csv")
        display = self.show(model, GlyphLimit=0, Overlays=[samples])
        figure = self.figure()
        assert_allclose(shares(figure, [glyphs(figure)[0].centre]), [[0.7, 0.2, 0.1]], atol=1e-3)
        self.assertIn("S1", figure.labels())
        self.assertIn("samples", figure.words())
        display.Overlays = [samples, self.table("u,v,w\n1,2,3\n", "other.csv")]
        self.figure()
        self.assert_one("ERROR", "Overlays, other: Left is", '"u", "v", "w"')
        display.Overlays = []
        self.assertEqual(glyphs(self.figure()), [])

    def test_skewed_amounts_are_not_black_and_a_crowd_has_no_badges(self):
        random = numpy.random.default_rng(4)
        parts = random.dirichlet([4, 4, 4], 400) * random.lognormal(0, 2, (400, 1))
        display = self.show(placed(numpy.repeat(parts, 2, axis=0)))
        figure = self.figure()
        self.assertEqual({glyph.fill for glyph in glyphs(figure)}, {"#2166ab"})
        self.assertNotIn("×", figure.source)
        display.ColorMode = "Mix"
        self.assertGreater(len({glyph.fill for glyph in glyphs(self.figure())}), 20)

    def test_a_few_brines_do_not_leave_fresh_waters_dark(self):
        parts = numpy.random.default_rng(6).uniform([20, 90, 30], [40, 140, 90], (100, 3))
        self.show(placed(numpy.vstack([parts, [190, 340, 1200]])))
        self.assertEqual({glyph.fill for glyph in glyphs(self.figure())}, {"#2166ab"})

    def print(self):
        self.view.PageSize, self.view.FontSize = [84, 0], 7
        return self.figure()

    def test_long_names_keep_their_titles_and_hide_no_ticks_in_print(self):
        names = dict(Top="Polycrystalline quartz", Left="Feldspar", Right="Lithic fragments")
        table = numbers(**{name: [1.0] for name in names.values()})
        self.show(simple.BarycentricProjection(Input=table, **names))
        figure = self.print()
        for name in names.values():
            self.assertIn(f"{name} (%)", figure.source)
        self.assertEqual([figure.labels().count(tick) for tick in ("20", "80")], [3, 3])

    def test_the_plane_strain_line_is_named_above_any_glyphs(self):
        for count in (190, 2000):
            parts = numpy.random.default_rng(7).dirichlet([1, 1, 1], count).T
            table = numbers(C1c=parts[0], C2c=parts[1], C3c=parts[2])
            self.show(simple.BarycentricProjection(Input=table), GlyphScale=2)
            marks = [*self.print().body]
            (name,) = (at for at, mark in enumerate(marks) if mark.text == "plane strain")
            self.assertEqual(marks[name - 1].get("fill"), "#ffffff")
            self.assertEqual([mark for mark in marks[name:] if mark.tag == SVG + "path"], [])

    def test_the_key_of_a_missing_value_is_no_speck(self):
        parts = numpy.random.default_rng(8).dirichlet([2, 2, 2], 600)
        self.show(placed(parts, z=[numpy.nan, *parts[1:, 0]]), SurfaceColumn="z")
        (key,) = self.print().root.findall(f"{SVG}path[@stroke-dasharray]")
        self.assertGreater(numpy.ptp(points_of(key)[:, 0]), 5)

    def test_a_selection_stands_out_on_the_magenta_of_the_key(self):
        rows = placed(numpy.array([[0.1, 1, 1]]))
        rows.Mixing = "Shares"
        self.show(rows, Backdrop="Key", Brush=["0,0 1,0 0.5,0.5"])
        (glyph,) = glyphs(self.figure())
        x, y = glyph.centre + [0, -glyph.size[1] / 2]
        around = Image.open(self.export("a.png")).convert("RGB").crop((x - 3, y - 4, x + 3, y))
        self.assertGreater(numpy.array(around)[..., 1].max(), 190)

    def test_colours_by_shares_have_the_triangle_as_their_key(self):
        rows = placed(numpy.array([[1.0, 2, 4], [100, 200, 400]]))
        display = self.show(rows, Backdrop="Key")
        self.figure()
        self.assert_one("ERROR", "Mixing")
        rows.Mixing = "Shares"
        self.assertEqual(columns(rows)["Color"][:6:3], [255, 255])
        self.assertEqual([glyph.fill for glyph in glyphs(self.figure())][0][:5], "#ff40")
        display.ShowTrend, rows.Placement = True, "Pull"
        self.figure()
        self.assert_one("ERROR", "Shares")

    def test_classes_are_drawn_and_keys_have_the_glyphs_shapes(self):
        figure = espalier.ternary(
            SAMPLES / "soils_simulated.csv", classify=True, ColorColumn="plot", ShapeColumn="plot"
        )
        self.view = figure.view
        self.view.PageSize, self.view.FontSize = [84, 0], 7
        drawn = self.figure()
        words = " ".join(drawn.labels()) + " " + drawn.words()
        for name in set(columns(figure.source)["Region"]) | {"sandy clay", "silt"}:
            self.assertIn(name, words)
        self.assertEqual(words.count("Dune"), 1)
        keys = [path for path in drawn.root.findall(SVG + "path") if path.get("fill") != "none"]
        self.assertEqual(len({len(points_of(key)) for key in keys}), 3)

    @needs_real_data
    def test_published_values(self):
        lavas = espalier.ternary(COMPOSITIONS / "skye_lavas.csv", ShowTrend=1)
        self.view = lavas.view
        logs = numpy.log(numpy.loadtxt(COMPOSITIONS / "skye_lavas.csv", delimiter=",", skiprows=1))
        variances = numpy.linalg.eigvalsh(numpy.cov((logs - logs.mean(axis=1)[:, None]).T))
        self.assertIn(f"{100 * variances[-1] / variances.sum():.1f}% of", self.figure().words())

        path = COMPOSITIONS / "usda_soil_texture_classes.json"
        parts = numpy.random.default_rng(5).dirichlet([1, 1, 1], 3000).T
        soils = numbers(clay=parts[0], sand=parts[1], silt=parts[2])
        own = columns(simple.ClassifyRegions(Input=soils, Scheme="USDA Soil"))["Region"]
        rows = simple.BarycentricProjection(Input=soils)
        theirs = simple.ClassifyRegions(Input=rows, Regions=simple.OpenDataFile(str(path)))
        agreeing = sum(a == b.lower() for a, b in zip(own, columns(theirs)["Region"]))
        self.assertGreater(agreeing, 0.98 * len(own))


main()

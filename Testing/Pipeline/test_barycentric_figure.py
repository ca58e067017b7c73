"""The Barycentric representation, read from its SVG."""

import itertools

import numpy
from numpy.testing import assert_allclose
from paraview import simple
from PIL import Image, ImageFont
from vtkmodules.vtkCommonDataModel import vtkMultiBlockDataSet

from compositions import COMPOSITIONS, HEIGHT, glyphs, nfl, numbers, points_of, source, strip
from compositions import triangles
from figures import SVG, main, needs_real_data
from pipeline import PipelineTest, columns

TEAMS = """name,team,a,b,c,feet,age,kind
Ann,x,9,0,0,5,20,person
<Bo & co>,x,0,9,0,6,34,computer
Cy,y,0,0,9,7,48,circle
Di,y,1,1,1,,27,circle
Ed,y,2,2,2,6,27,circle
Flo,,0,0,0,6,27,circle
"""


class Plot(PipelineTest):
    def teams(self, **properties):
        rows = simple.BarycentricProjection(Input=self.table(TEAMS), Top="a", Left="b", Right="c")
        display = self.show(rows, **properties)
        simple.UpdatePipeline(proxy=rows)
        self.assert_one("Warning", "1 row has no place")
        return display

    def at_corners(self):
        """The glyphs at the top, the left and the right of the only triangle."""
        figure = self.figure()
        return [
            min(glyphs(figure), key=lambda glyph: abs(glyph.centre - corner).sum())
            for corner in triangles(figure)[0]
        ]

    def assert_readable(self, figure):
        font = ImageFont.truetype("LiberationSans-Regular.ttf", 100)
        boxes = [
            (t.text, t.x, t.y - 0.72 * t.size, t.x + font.getlength(t.text) * t.size / 102, t.y)
            for t in figure.drawn
        ]
        for a, b in itertools.combinations(boxes, 2):
            self.assertFalse(a[1] < b[3] and b[1] < a[3] and a[2] < b[4] and b[2] < a[4], (a, b))

    def test_glyphs_counts_and_notes(self):
        self.assertEqual(self.teams().GetXMLName(), "BarycentricRepresentation")
        figure = self.figure()
        self.assertLessEqual({"a", "b", "c", "Ann", "<Bo & co>", "×2", "50"}, set(figure.labels()))
        self.assertIn("1 row has no place", figure.words())
        self.assertEqual(len(glyphs(figure)), 4)
        found = self.at_corners()
        assert_allclose([glyph.centre for glyph in found], triangles(figure)[0], atol=0.01)
        self.assertEqual([glyph.fill for glyph in found], ["#00ff00", "#0000ff", "#ff0000"])

    def test_no_glyph_is_clipped_at_a_corner(self):
        self.teams(GlyphScale=4, SizeColumn="age", Shape="Person")
        x, y, width, height = self.figure().window
        for glyph in self.at_corners():
            self.assertTrue((glyph.centre - glyph.size / 2 >= [x, y]).all())
            self.assertTrue((glyph.centre + glyph.size / 2 <= [x + width, y + height]).all())

    def test_the_papers_formulas(self):
        display = self.teams(HeightColumn="feet", OpacityColumn="age")
        self.assertGreaterEqual(min(glyph.opacity for glyph in self.at_corners()), 0.25)
        display.HeightFormula = display.OpacityFormula = "Paper"
        found = self.at_corners()
        assert_allclose(
            [glyph.size[1] / glyph.size[0] for glyph in found], [0.5, 1, 1.5], atol=0.01
        )
        assert_allclose([glyph.opacity for glyph in found], [1, 0.5, 0], atol=0.01)
        for words in ("Height: feet", "Opacity: age", "a value is missing", "rows at one place"):
            self.assertIn(words, self.figure().words())

    def test_colours_and_shapes_from_columns(self):
        display = self.teams(ColorColumn="team", ShapeColumn="kind", WidthColumn="age")
        display.CategoryColors = ["y", "teal"]
        top, left, right = self.at_corners()
        self.assertEqual((top.fill, right.fill), (left.fill, "#008080"))
        self.assertGreater(top.size[1], 2 * top.size[0])
        self.assertGreater(right.size[0], 1.7 * right.size[1])
        self.assertIn("Shape: kind", self.figure().words())
        display.ColorColumn, display.ColorMode = "age", "Scale"
        self.assertEqual([glyph.fill for glyph in self.at_corners()][::2], ["#ffffcc", "#253494"])
        display.CategoryColors = ["y", "tael"]
        self.assertIn("tael", self.figure().words())
        self.assert_one("ERROR", "CategoryColors")

    def test_sets_stand_side_by_side_on_one_scale(self):
        display = self.teams(SetColumn="team", Sets=["y", "x"])
        figure = self.figure()
        first, second = triangles(figure)
        assert_allclose(first - first[0], second - second[0], atol=0.01)
        self.assertLess(figure.one("team: y").x, figure.one("Cy").x)
        self.assertLess(figure.one("Cy").x, figure.one("team: x").x)
        self.assertIn("Density of all 5 rows", figure.words())
        display.Sets = ["x"]
        self.assertEqual(len(glyphs(self.figure())), 2)
        display.Sets, display.Arrangement = ["x", "y"], "Together"
        self.assertIn("Colour: team", self.figure().words())
        display.Sets = ["z"]
        self.figure()
        self.assert_one("ERROR", '"z"', '"x", "y"')

    def test_past_the_limit_it_says_how_many_are_drawn(self):
        parts = numpy.random.default_rng(1).dirichlet([3, 3, 3], 20_000).T
        rows = simple.BarycentricProjection(Input=numbers(a=parts[0], b=parts[1], c=parts[2]))
        display = self.show(rows, GlyphLimit=300)
        figure = self.figure()
        self.assertEqual(len(glyphs(figure)), 300)
        self.assertIn("300 of 20,000 rows are drawn", figure.words())
        ran = rows.GetClientSideObject().GetOutputDataObject(0).GetMTime()
        display.GlyphLimit = 0
        self.assertEqual(glyphs(self.figure()), [])
        self.assertEqual(rows.GetClientSideObject().GetOutputDataObject(0).GetMTime(), ran)

    def test_rows_that_look_like_one_are_counted_and_narrow_ranges_keep_their_digits(self):
        table = numbers(
            top=[0, 1e-5, 2e-5], left=[1] * 3, right=[1] * 3, p=[101325, 101325, 101325.01]
        )
        self.show(simple.BarycentricProjection(Input=table), ColorColumn="p")
        figure = self.figure()
        self.assertIn("×3", figure.labels())
        self.assertIn("101325.01", figure.words())

    def test_zoom_spreads_the_glyphs_and_keeps_their_size(self):
        self.teams()
        before = self.figure()
        self.view.Zoom = 3
        after = self.figure()
        self.assertIn("Some rows are outside the limits", after.words())
        # The triangle stays, and shows a third of each side around the middle.
        self.assertEqual([text for text in after.labels() if text.isdigit()].count("40"), 3)
        self.assertFalse({"10", "70"} & set(after.labels()))
        sides = [numpy.ptp(triangles(figure)[0][:, 0]) for figure in (before, after)]
        self.assertAlmostEqual(sides[1] / sides[0], 1, delta=0.05)
        assert_allclose(glyphs(after)[0].size, glyphs(before)[0].size, atol=0.01)

    def test_the_backdrop_and_its_contours(self):
        parts = numpy.random.default_rng(2).dirichlet([40, 200, 40], 4000).T
        rows = simple.BarycentricProjection(Input=numbers(a=parts[0], b=parts[1], c=parts[2]))
        display = self.show(rows, GlyphLimit=0, ShowGuides=0, Backdrop="Color")
        top, left, right = triangles(self.figure())[0]
        x, y = ((top + 5 * left + right) / 7).astype(int).tolist()
        red, green, blue = Image.open(self.export("a.png")).convert("RGB").getpixel((x, y))
        self.assertGreater(blue, 1.05 * max(red, green))
        self.assertEqual(len(list(self.figure().root.iter(SVG + "image"))), 1)

        display.Backdrop, display.ShowContours, display.ContourShares = "None", True, [50]
        ring = max(map(points_of, self.figure().body.iter(SVG + "path")), key=len)
        points = parts.T @ [top, left, right]
        across, along = numpy.diff(ring, axis=0), points[:, None] - ring[:-1]
        turns = numpy.sign(numpy.cross(across, along)).mean(axis=1)
        self.assertAlmostEqual((abs(turns) > 0.9).mean(), 0.52, delta=0.06)

    def test_regions(self):
        regions = self.table("field,C,B,A\nlow,0,1,0\nlow,1,0,0\nlow,1,1,1\n", "regions.csv")
        display = self.teams(Regions=regions)
        figure = self.figure()
        top, left, right = triangles(figure)[0]
        side = right[0] - left[0]
        self.assertAlmostEqual((left[1] - figure.one("low").y) / side, HEIGHT / 9, delta=0.02)
        display.Regions = self.table("field,a,b,c\nlow,0,1,0\n", "point.csv")
        self.figure()
        self.assert_one("ERROR", "Regions", '"low" has 1 row')
        display.Regions = None
        self.assertNotIn("low", self.figure().labels())

    def test_a_selection_reaches_the_source(self):
        blocks = vtkMultiBlockDataSet()
        ghosts = numpy.array([1, 0, 0], dtype=numpy.uint8)
        blocks.SetBlock(0, strip(3, v=numpy.eye(3), tag=[10, 11, 12], vtkGhostType=ghosts))
        blocks.SetBlock(1, strip(2, v=numpy.eye(2, 3), tag=[20, 21]))
        mesh = source(blocks)
        rows = simple.BarycentricProjection(Input=mesh, Top="v")
        self.show(rows)
        simple.SelectIDs(IDs=[-1, 0, -1, 3], FieldType="ROW", Source=rows)
        picked = simple.MergeBlocks(
            Input=simple.ExtractSelection(Input=mesh, Selection=mesh.GetSelectionInput(0))
        )
        self.assertEqual(
            columns(simple.BarycentricProjection(Input=picked, Top="v"))["tag"], [11, 21]
        )
        self.assertEqual([glyph.stroke for glyph in glyphs(self.figure())].count("#e600e6"), 1)
        simple.ClearSelection(rows)
        self.assertIsNone(mesh.GetSelectionInput(0))
        simple.SelectIDs(IDs=[-1, 0], FieldType="ROW", Source=rows)
        simple.Delete(simple.GetRepresentation(rows, self.view))
        self.assertIsNone(mesh.GetSelectionInput(0))

    def test_a_state_file_gives_the_same_figure(self):
        regions = self.table("field,a,b,c\nlow,0,1,0\nlow,0,0,1\nlow,1,1,1\n", "regions.csv")
        self.teams(SetColumn="team", Sets=["y"], SizeColumn="age", Regions=regions, ShowContours=1)
        before = self.figure().source
        simple.SaveState(str(self.folder / "plot.pvsm"))
        simple.ResetSession()
        simple.LoadState(str(self.folder / "plot.pvsm"))
        self.view = simple.GetViews()[0]
        self.view.ViewSize = [1000, 700]
        self.assertEqual(self.figure().source, before)
        self.assert_one("Warning", "no place")

    @needs_real_data
    def test_real_figures_are_readable(self):
        for name, count, corners in (
            ("skye_lavas.csv", 23, ["F", "A", "M"]),
            ("arctic_lake.csv", 39, ["clay", "sand", "silt"]),
        ):
            table = simple.DataTableReader(FileName=str(COMPOSITIONS / name))
            display = self.show(simple.BarycentricProjection(Input=table))
            figure = self.figure()
            self.assertEqual((len(glyphs(figure)), figure.labels()[:3]), (count, corners))
            self.assert_readable(figure)
        classes = simple.OpenDataFile(str(COMPOSITIONS / "usda_soil_texture_classes.json"))
        self.assertEqual(len(set(columns(classes)["Region"])), 12)
        display.Regions = classes
        self.assertLessEqual({"Clay", "Loam", "Silt Loam"}, set(self.figure().labels()))
        self.assert_readable(self.figure())
        display = self.show(nfl())
        self.assertLessEqual({"Peyton Manning", "×245"}, set(self.figure().labels()))
        self.assert_readable(self.figure())
        display.SetColumn = "Tm"
        self.assertIn("The first 12 of 33 sets", self.figure().words())
        self.assert_readable(self.figure())


main()

"""Figures for a printed page: physical sizes, cropping, words and links."""

import re
import subprocess

from PIL import Image
from paraview import simple

from figures import SAMPLES, SVG, Figure, main
from pipeline import PipelineTest, compare_samples, set_properties, world_cup

POINTS_PER_MM = 72 / 25.4


def output_of(*command):
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def sample(name):
    return simple.DataTableReader(FileName=str(SAMPLES / name))


def triangle():
    return simple.BarycentricProjection(Input=sample("applicants_simulated.csv"))


def solver():
    return simple.IntervalsToIcicle(Input=sample("solver_simulated.csv"))


def every_figure():
    birds = simple.HierarchyReader(FileName=str(SAMPLES / "birds_2024.csv"))
    return [compare_samples(), birds, world_cup(16), solver(), triangle()]


def texts(figure):
    return [text.text for text in figure.texts]


class Sizes(PipelineTest):
    def test_each_kind_of_file_has_the_size_of_the_page(self):
        self.show(world_cup(16))
        set_properties(self.view, PageSize=[84, 90], FontSize=7)
        root = self.figure().root
        self.assertEqual((root.get("width"), root.get("height")), ("84mm", "90mm"))
        size = re.search(r"Page size: +(\S+) x (\S+)", output_of("pdfinfo", self.export("a.pdf")))
        self.assertAlmostEqual(float(size[1]) / POINTS_PER_MM, 84, delta=0.01)
        self.assertAlmostEqual(float(size[2]) / POINTS_PER_MM, 90, delta=0.01)
        for options, dpi in (({}, 300), ({"Resolution": 600}, 600)):
            image = Image.open(self.export("a.png", **options))
            self.assertAlmostEqual(image.info["dpi"][0], dpi, delta=0.5)
            self.assertAlmostEqual(image.width / dpi * 25.4, 84, delta=0.1)

    def test_the_export_can_have_a_page_of_its_own(self):
        self.show(solver())
        root = Figure(self.export("a.svg", PageSize=[180, 70])).root
        self.assertEqual((root.get("width"), root.get("height")), ("180mm", "70mm"))
        self.assertEqual(list(self.view.PageSize), [0, 0])

    def test_a_page_that_cannot_be_had_is_a_warning(self):
        self.show(solver())
        self.export("a.svg", PageSize=[0, 60])
        self.assert_one("Warning", "0 x 60 mm", "needs a width")
        self.view.PageSize = [3000, 100]
        self.assertEqual(self.figure().root.get("width"), "2500mm")
        self.assert_one("Warning", "from 10 to 2,500 mm")

    def test_font_size_is_in_true_points(self):
        self.show(world_cup(16))
        for points in (6, 8):
            set_properties(self.view, PageSize=[120, 0], FontSize=points)
            figure = self.figure()
            unit = 120 * POINTS_PER_MM / float(figure.root.get("viewBox").split()[2])
            self.assertAlmostEqual(figure.one("Senegal").size * unit, points, delta=0.02)
            page = output_of("pdftohtml", "-xml", "-stdout", "-zoom", "3", self.export("a.pdf"))
            font = re.search(r'font="(\d+)">Senegal', page)[1]
            size = re.search(rf'<fontspec id="{font}" size="(\d+)"', page)[1]
            self.assertEqual(int(size), 3 * points)

    def test_every_figure_fits_one_column_at_seven_points(self):
        for source in every_figure():
            self.show(source)
            set_properties(self.view, PageSize=[84, 0], FontSize=7)
            sizes = [text.size for text in self.figure().texts]
            self.assertEqual(self.messages(), [])
            self.assertEqual(max(sizes), 7, source.GetXMLName())
            self.assertGreaterEqual(min(sizes), 4.9, source.GetXMLName())

    def test_a_page_with_no_height_grows_to_hold_every_name(self):
        names = [f"leaf {number}" for number in range(150)]
        rows = "".join(f"{name},root\n" for name in names)
        self.show(self.hierarchy("id,parent\nroot,\n" + rows))
        set_properties(self.view, PageSize=[84, 0], FontSize=7)
        self.assertLessEqual(set(names), set(self.figure().labels()))

    def test_an_export_that_crops_counts_what_it_lacks(self):
        self.show(compare_samples())
        whole = len(self.figure().drawn)
        self.view.Zoom = 2
        lacking = whole - len(self.figure().drawn)
        self.assertGreater(lacking, 5)
        self.assert_one("Warning", "cropped", f"{lacking} labels")

    def test_columns_that_are_drawn_as_their_mean_are_said_to_be(self):
        for days, is_said in ((60, False), (600, True)):
            rows = "".join(f"d{day},{2 + 8 * (day % 2)}\n" for day in range(days))
            table = self.table("day,duration\n" + rows, f"{days}.csv")
            self.show(simple.IntervalsToIcicle(Input=table, LevelColumns=["day"]))
            set_properties(self.view, PageSize=[84, 0], FontSize=7)
            labels = self.figure().labels()
            self.assertEqual("Each bar is the mean of up to 4 columns." in labels, is_said, labels)
            self.assertEqual("10" in labels, not is_said)

    def test_an_export_explains_only_what_it_draws(self):
        match = simple.TennisMatch(Input=sample("tennis_match_simulated.csv"))
        self.show(simple.IntervalsToIcicle(Input=match))
        for width, is_drawn in ((180, True), (50, False)):
            set_properties(self.view, PageSize=[width, 0], FontSize=7)
            words = self.figure().words()
            self.assertEqual("double fault" in words, is_drawn, words)
            self.assertEqual("its server" in words, is_drawn, words)
        self.show(self.hierarchy("id,parent\nr,\n" + "".join(f"n{n},r\n" for n in range(40))))
        for height, is_drawn in ((30, True), (0, False)):
            set_properties(self.view, PageSize=[84, height], FontSize=7)
            self.assertEqual("too small to draw apart" in self.figure().words(), is_drawn)

    def test_the_levels_of_an_icicle_share_a_page_by_their_names(self):
        long = "Setophaga pensylvanica"
        self.show(self.hierarchy(f"path\na/b/c/d/e/{long}\na/b/c/d/e/Dendroica\n"))
        set_properties(self.view, PageSize=[84, 0], FontSize=7)
        self.assertLessEqual({*"abcde", long}, set(self.figure().labels()))

    def test_an_interval_that_is_alone_in_its_group_bears_that_name(self):
        rows = "Old,Triassic,252,201\nOld,Jurassic,201,145\nNew,Rest,145,23\nNew,Neogene,23,3\n"
        self.show(simple.IntervalsToIcicle(Input=self.table("era,period,start_Ma,end_Ma\n" + rows)))
        self.assertLessEqual({"Old", "Triassic", "Neogene"}, set(self.figure().labels()))

    def test_a_few_unchanged_siblings_are_not_folded(self):
        same = "r, a,r b,r c,r d,r e,r"
        self.show(self.compare(same, same + " new,r"))
        self.assertLessEqual(set("abcde"), set(self.figure().labels()))

    def test_a_pdf_holds_only_the_visible_part_of_a_backdrop(self):
        self.show(triangle())

        def image_width():
            images = output_of("pdfimages", "-list", self.export("a.pdf")).splitlines()[2:]
            return int(images[0].split()[3])

        whole = image_width()
        self.view.Zoom = 10
        self.assertLess(image_width(), whole / 4)


class Words(PipelineTest):
    def element(self, text):
        return next(e for e in self.figure().root.iter(SVG + "text") if e.text.strip() == text)

    def test_markup_is_opt_in_and_never_reaches_data(self):
        self.show(self.hierarchy("id,parent\nroot,\n<i>a</i>,root\n"))
        self.view.Title = "CO<sub>2</sub> in <i>Bubo</i>"
        self.assertIn(self.view.Title, texts(self.figure()))
        self.view.Markup = 1
        figure = self.figure()
        self.assertIn("<i>a</i>", figure.labels())
        base, index = figure.one("CO", figure.above), figure.one("2", figure.above)
        self.assertLess(index.size, base.size)
        self.assertGreater(index.y, base.y)
        self.assertEqual(self.element("Bubo").get("font-style"), "italic")

    def test_labels_can_be_italic_and_have_spaces(self):
        merged = self.compare("r, Bubo_bubo,r", "r, Bubo_bubo,r b,r")
        for source in (self.hierarchy("(Bubo_bubo,b);", "a.nwk"), merged):
            self.show(source)
            self.assertIsNone(self.element("Bubo_bubo").get("font-style"))
            set_properties(self.view, LabelItalic=1, UnderscoresAsSpaces=1)
            self.assertEqual(self.element("Bubo bubo").get("font-style"), "italic")

    def test_axis_titles_and_legend_headings_can_be_set(self):
        self.show(solver())
        set_properties(self.view, AxisTitles=["Wall time"], LegendHeadings=["Colour", "Stage"])
        self.assertLessEqual({"Wall time", "Stage"}, set(texts(self.figure())))
        self.assertFalse({"Duration (s)", "Colour"} & set(texts(self.figure())))
        self.show(triangle())
        self.view.AxisTitles = ["", "Numbers"]
        self.assertLessEqual({"Verbal", "Numbers", "Analytic"}, set(self.figure().labels()))

    def test_parts_and_single_entries_can_be_hidden(self):
        self.show(compare_samples())
        before = set(texts(self.figure()))
        self.view.HiddenParts = ["Lines", "renamed"]
        self.assertEqual(
            before - set(texts(self.figure())) - {"species:"},  # all their changes are renames
            {"Lines", "no change below", "some change below", "more below", "3 renamed"},
        )
        self.show(simple.BarycentricProjection(Input=self.table("a,b,c\n1,2,3\n2,4,6\n")))
        self.assertIn("×2", self.figure().labels())
        self.view.HiddenParts = ["Counts"]
        self.assertNotIn("×2", texts(self.figure()))

    def test_a_part_that_no_figure_has_is_a_warning(self):
        self.show(solver())
        self.view.HiddenParts = ["Color", "Third place"]
        self.assertNotIn("Colour", texts(self.figure()))
        self.assertEqual(self.messages(), [])
        self.view.HiddenParts = ["Colors"]
        self.assertIn("Colour", texts(self.figure()))
        self.assert_one("Warning", 'HiddenParts has "Colors"', 'Its legend has "Colour"')
        set_properties(self.view, HiddenParts=[], LegendHeadings=["Hue", "Stage"])
        self.figure()
        self.assert_one("Warning", 'LegendHeadings has "Hue"')

    def test_the_legend_can_stand_at_the_side(self):
        for source in every_figure():
            self.show(source)
            self.view.LegendPosition = "Right"
            figure = self.figure()
            left, _, width, _ = figure.window
            self.assertTrue(any(t.x > left + width for t in figure.texts), source.GetXMLName())


class Links(PipelineTest):
    def show_linked(self, template):
        tree = self.hierarchy('id,parent\nroot,\n"a b/""&é",root\n')
        self.show(tree, LinkTemplate=template)

    def test_links_are_encoded_and_live_in_each_kind_of_file(self):
        self.show_linked("https://example.org/t?id={Id}")
        wanted = "https://example.org/t?id=a%20b%2F%22%26%C3%A9"
        links = [value for e in self.figure().root.iter(SVG + "a") for value in e.attrib.values()]
        self.assertIn(wanted, links)
        self.assertIn(wanted, self.export("a.html").read_text())
        self.assertIn(wanted, output_of("pdfinfo", "-url", self.export("a.pdf")))

    def test_competitors_and_intervals_have_links(self):
        for source, column, value in (
            (world_cup(16), "Label", "South%20Korea"),
            (solver(), "phase", "remesh"),
        ):
            self.show(source, LinkTemplate=f"http://example.org/{{{column}}}")
            self.assertIn(f'"http://example.org/{value}"', self.figure().source)

    def test_only_web_addresses_with_known_columns_are_taken(self):
        for template, words in (("file:///{Id}", "http://"), ("https://a.org/{Nope}", "Nope")):
            self.show_linked(template)
            figure = self.figure()
            self.assertEqual(list(figure.root.iter(SVG + "a")), [])
            self.assertIn(words, figure.words())
            self.messages()


main()

"""Files as other programs write them, and wrong files that resemble them."""

import math
import os
import runpy
from pathlib import Path
from unittest import mock

from paraview import simple

from figures import REAL, main, needs_real_data
from pipeline import PipelineTest, columns

OPEN_FILES = Path(__file__).parents[2] / "Plugins" / "Espalier" / "Scripts" / "open_files.py"


def known(numbers):
    return [number for number in numbers if not math.isnan(number)]


class ProgramTest(PipelineTest):
    def read(self, text, name="file.txt", **properties):
        return columns(self.hierarchy(text, name, **properties))

    def assert_tree(self, text, labels, parents, name="file.txt"):
        tree = self.read(text, name)
        self.assertEqual((tree["Label"], tree["ParentRow"]), (labels, parents), text)
        return tree


class Phylogenies(ProgramTest):
    def test_a_name_or_a_heading_may_stand_before_the_trees(self):
        for text, name in (
            ("  3  2\n((A,B),C);\n((A,C),B);\n", "tree 1"),
            ("one((A,B),C);\ntwo((A,C),B);\n", "two"),
            ("gene 1\t((A,B),C);\ngene 2\t((A,C),B);\n", "gene 2"),
            ("Iteration\tPosterior\tpsi\n0\t-1.5\t((A,B),C);\n10\t-1.2\t((A,C),B);\n", "10"),
        ):
            for file in ("run.trees", "run.txt"):
                trees = self.read(text, file, TreeIndex=-1)
                self.assertEqual("".join(trees["Label"]), "ABCACB", text)
                self.assertEqual(trees["TreeName"][-1], name)

    def test_the_names_that_raxml_and_iq_tree_give_are_offered_the_reader(self):
        for name in ("RAxML_bestTree.run1", "run.raxml.bestTree", "run.ufboot", "outtree"):
            reader = simple.OpenDataFile(self.write("(A,B);", name))
            self.assertEqual(columns(reader)["Label"], ["", "A", "B"], name)

    def test_an_authority_in_a_table_is_not_newick(self):
        self.assert_tree("name;parent\nBubo (L., 1758);\n", ["Bubo (L., 1758)"], [-1])

    def test_support_from_iq_tree_and_astral(self):
        tree = self.read("(A,(B,C)Node2/95/80)Node1;")
        self.assertEqual(tree["Label"], ["Node1", "A", "Node2", "B", "C"])
        self.assertEqual((tree["Support"][2], tree["Support2"][2]), (95, 80))
        self.assertEqual(known(self.read('(A,(B,C)[&label="97/33.3"]);')["Support"]), [97])
        tree = self.read("(A,(B,C)'[q1=0.7;pp1=0.98]':0.5);")
        self.assertEqual((tree["Label"][2], tree["Support"][2], tree["q1"][2]), ("", 0.98, 0.7))

    def test_names_that_look_like_support_are_saved_as_names(self):
        reader = self.hierarchy("id,parent\nNode2/95,\n[a=1],Node2/95\nb,[a=1]\n")
        simple.SaveData(str(self.folder / "saved.nwk"), reader)
        again = columns(simple.OpenDataFile(str(self.folder / "saved.nwk")))
        self.assertEqual(again["Label"], ["Node2/95", "[a=1]", "b"])

    def test_the_rates_of_a_relaxed_clock_are_one_column(self):
        tips = ",".join(f"t{i}:1[&B IgrBrlens 0.{i}]" for i in range(1, 2500))
        tree = self.read(f"#NEXUS\nbegin trees; tree gen.0 [&B Igr] = [&R] ({tips}); end;")
        self.assertEqual(tree["IgrBrlens"][1:3], [0.1, 0.2])

    def test_figtree_annotates_tips_in_the_block_of_taxa(self):
        taxa = "begin taxa; taxlabels 'A a'[&host=\"bat\"] B; end;"
        tree = self.read(f"#NEXUS\n{taxa} begin trees; tree t = (B,'A a'); end;")
        self.assertEqual(tree["host"], ["", "", "bat"])

    def test_a_network_is_not_read_in_silence(self):
        self.read("((A,(B)#H1),(#H1,C));")
        self.assert_one("Warning", "#H1", "two parents")


class Lists(ProgramTest):
    def test_a_size_or_checksum_before_the_path(self):
        tree = self.assert_tree("  12 s/a.c\n 130 s/b c\n", ["s", "a.c", "b c"], [-1, 0, 0])
        self.assertEqual(known(tree["Column 1"]), [12, 130])
        self.assert_tree("4096 .\n4096 ./a\n7 ./a/b\n", [".", "a", "b"], [-1, 0, 1])
        self.assert_tree(f"{'a1' * 16}  s/a\n{'b2' * 16}  s/b\n", ["s", "a", "b"], [-1, 0, 0])
        self.assert_tree("2019 trip/a\n2019 trip/b\n", ["2019 trip", "a", "b"], [-1, 0, 0])

    def test_most_files_may_be_at_the_top(self):
        tree = self.read("LICENSE\nMakefile\nREADME.md\nsetup.py\ntox.ini\ns/a.py\ns/b.py\n")
        self.assertEqual(tree["Label"][-3:], ["s", "a.py", "b.py"])

    def test_prose_and_sequences_are_refused(self):
        for text in ("It is a text\nand/or a note\n", ">a/b\nACGT\n>c/d\nACGT\n"):
            self.assert_refused(self.hierarchy(text, "wrong.txt"), "wrong.txt")

    def test_lineages_from_qiime_mothur_and_gtdb_tk(self):
        for text in (
            "Feature ID\tTaxon\n#q2:types\tcategorical\nf1\td__B; p__X\nf2\td__B; p__Y\n",
            "OTU\tTaxonomy\n1\td__B(100);p__X(98);\n2\td__B(99);p__Y(71);\n",
            "user_genome\tclassification\ng1\td__B;p__X\ng2\td__B;p__Y\n",
        ):
            self.assert_tree(text, ["d__B", "p__X", "p__Y"], [-1, 0, 0])
        tree = self.read("#OTU ID\tS1\nUnassigned;__\t1\nd__B;p__X\t2\n")
        self.assertEqual(tree["Label"], ["(root)", "Unassigned", "d__B", "p__X"])


class Graphs(ProgramTest):
    def test_graphviz_keeps_order_points_and_the_words_of_html(self):
        tree = self.read('digraph { r [pos="27,162"]; r -> {m k b a c d e f g h i j} }')
        self.assertEqual(("".join(tree["Label"]), tree["pos"][0]), ("rmkbacdefghij", "27,162"))
        self.assert_tree("digraph { a [label=<<b>x</b> &le; 5<br/>y>] }", ["x ≤ 5 y"], [-1])

    def test_json_from_pandas_plotly_r_jstree_and_cytoscape(self):
        for text in (
            '{"id": {"0": "a", "1": "b"}, "parent": {"0": null, "1": "a"}}',
            '{"id": {"0": 1, "1": 2}, "name": {"0": "a", "1": "b"}, "parent": {"0": null, "1": 1}}',
            '{"columns": ["id", "parent"], "index": [0, 1], "data": [["a", null], ["b", "a"]]}',
            '{"labels": ["a", "b"], "parents": ["", "a"], "values": [1, 2]}',
            '{"name": ["a"], "children": [{"name": ["b"], "size": [3]}]}',
            '[{"id": "a", "parent": "#"}, {"id": "b", "parent": "a"}]',
            '{"elements": {"nodes": [{"data": {"id": "a"}}, {"data": {"id": "b"}}],'
            ' "edges": [{"data": {"source": "a", "target": "b"}}]}}',
        ):
            self.assert_tree(text, ["a", "b"], [-1, 0])
        self.assert_refused(self.hierarchy('{"id": [1, 2], "parent": [null]}'), "same rows")


class Tables(ProgramTest):
    def test_headers_of_other_programs(self):
        for text in (
            "Source,Target,Type,Id,Label\na,b,Directed,0,has\n",
            "col:ID\tcol:parentID\tcol:scientificName\n1\t\ta\n2\t1\tb\n",
            '"pathString","size"\n"a/b",5\n',
            "id,name\n1,a\n1.10,b\n",
            "| id | parent |\n|---|:--|\n| a | |\n| b | a |\n",
            "Era,Period,Age\na,b,66\n",
        ):
            self.assert_tree(text, ["a", "b"], [-1, 0])

    def test_a_title_above_cells_between_spaces(self):
        for title in ("Owls", "Owl masses", "Owls of Europe", "Table 1. Owls\nBy Kim\nDraft\n"):
            for table in ("id parent mass\na NA 1\nb a 2\n", "id parent\na NA\nb a\n"):
                self.assert_tree(f"{title}\n{table}", ["a", "b"], [-1, 0])
                self.assert_one("Warning", "title", "HeaderLine")
        columns(self.table("Owls of Europe\nowl wing mass\na x 1\nb y 2\n"))
        self.assert_one("Warning", "line 2", "HeaderLine")
        self.assert_refused(self.hierarchy("My owls\nowl above\na b\nc b\n"), "HeaderLine")

    def test_parents_alone_are_refused(self):
        self.assert_refused(self.hierarchy("parent\na\n"), 'the only column is "parent"')

    def test_the_limit_of_columns(self):
        for line in ("a," * 130_000, "," * 250_000 + "a"):
            self.assert_refused(self.hierarchy(line + "\n"), "100,000 columns")
            self.assert_refused(self.table(line + "\n"), "100,000 columns")
        self.assertEqual(
            list(columns(self.table("a,a (2),a,a\n1,2,3,4\n")))[2:], ["a (3)", "a (4)"]
        )
        self.assert_one("Warning", "2 repeated headers")

    def test_details_round_what_was_computed(self):
        notes = "rate=0.30000000000000004,price=12345.67,hpd={74.38729729718,230.39594701495}"
        self.show(self.hierarchy(f"(A,B)[&{notes}];"))
        text = self.export("figure.svg").read_text()
        self.assertIn("rate: 0.3<", text)
        self.assertIn("hpd: {74.3873,230.396}<", text)
        self.assertIn("price: 12345.67<", text)

    def test_the_command_line_picks_the_reader_by_content(self):
        with mock.patch.dict(os.environ, ESPALIER_FILES=""):
            open_file = runpy.run_path(str(OPEN_FILES))["open_file"]
        for text, reader in (
            ("id,parent\na,\n", "HierarchyReader"),
            ("id,size\na.b,1\n", "HierarchyReader"),
            ("family,genus\na,b\n", "HierarchyReader"),
            ("(a,b);", "HierarchyReader"),
            ("id,size\n1,1\n", "DataTableReader"),
            ("era,period,start,end\na,b,1,2\n", "DataTableReader"),
        ):
            self.assertEqual(open_file(self.write(text)).GetXMLName(), reader, text)

    @needs_real_data
    def test_the_geological_time_scale_is_a_hierarchy(self):
        path = REAL.parent / "intervals" / "geotimescale_202210.csv"
        tree = columns(simple.HierarchyReader(FileName=str(path)))
        self.assertEqual(sum(tree["RowCount"]), len(tree["Id"]) - sum(tree["Implied"]))
        self.assertIn("Phanerozoic/Cenozoic/Quaternary/Holocene/Meghalayan", tree["Id"])


main()

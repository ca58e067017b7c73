"""The triangle beside its mesh: brushing both ways, the mesh as an output, and anisotropy."""

import espalier
import numpy
from numpy.testing import assert_allclose
from paraview import simple
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonDataModel import (
    vtkAMRBox,
    vtkMultiBlockDataSet,
    vtkOverlappingAMR,
    vtkPartitionedDataSetCollection,
    vtkStructuredData,
    vtkUniformGrid,
)

from compositions import HEIGHT, filled, glyphs, places, strip
from compositions import source as producer  # Programmable Source brings NumPy's names in here
from figures import SVG, main
from meshes import RIGHT_CORNER, gathered, moving_strip, pick, selected
from pipeline import PipelineTest, columns, fetch

TOP, LEFT, RIGHT = [8.0, 1, 1], [1.0, 8, 1], [1.0, 1, 8]


def two_strips():
    ghosts = numpy.array([1, 0, 0], dtype=numpy.uint8)
    return (
        strip(3, v=[RIGHT, TOP, RIGHT], tag=[10, 11, 12], vtkGhostType=ghosts),
        strip(2, v=[RIGHT, LEFT], tag=[20, 21]),
    )


def multiblock():
    blocks, inner = vtkMultiBlockDataSet(), vtkMultiBlockDataSet()
    first, second = two_strips()
    inner.SetBlock(1, second)
    blocks.SetBlock(0, first)
    blocks.SetBlock(2, inner)
    return blocks


def collection():
    parts = vtkPartitionedDataSetCollection()
    for at, block in enumerate(two_strips()):
        parts.SetPartition(at, 0, block)
    return parts


def amr():
    """The first of three coarse cells is refined."""
    levels = vtkOverlappingAMR()
    levels.Initialize(2, [1, 1])
    levels.SetOrigin([0, 0, 0])
    for level, block in enumerate(two_strips()):
        grid = vtkUniformGrid()
        grid.ShallowCopy(block)
        grid.SetSpacing([0.5**level] * 3)
        if level == 0:
            grid.GetCellData().GetArray("vtkGhostType").SetValue(0, 8)
        levels.SetGridDescription(vtkStructuredData.GetDataDescription(grid.GetDimensions()))
        levels.SetSpacing(level, grid.GetSpacing())
        levels.SetAMRBox(level, 0, vtkAMRBox([0, 0, 0], [2 - level, 0, -1]))
        levels.SetDataSet(level, 0, grid)
    return levels


class Brushing(PipelineTest):
    def project(self, mesh, **properties):
        rows = simple.BarycentricProjection(Input=mesh, Top="v")
        return rows, self.show(rows, **properties)

    def outlines(self):
        return self.figure().body.findall(f"{SVG}path[@stroke='#e600e6'][@fill='none']")

    def test_a_brush_follows_time_in_the_figure_and_in_the_mesh(self):
        mesh = moving_strip()
        rows, display = self.project(mesh, Brush=[RIGHT_CORNER])
        for time, tags in ((0, [0, 1, 2]), (1, [*range(5, 12)]), (0, [0, 1, 2])):
            self.assertEqual(selected(mesh, time=time), tags)
            self.assertEqual(selected(rows, port=1, time=time), tags)
            self.view.ViewTime = time
            self.assertIn(f"{len(tags)} rows are selected", self.figure().words())
        self.assertEqual(len(self.outlines()), 1)
        display.Brush = []
        self.assertEqual((mesh.GetSelectionInput(0), self.outlines()), (None, []))

    def test_a_selection_in_the_mesh_follows_time_and_ends_the_brush(self):
        mesh = moving_strip()
        rows, display = self.project(mesh, Brush=[RIGHT_CORNER])
        pick(simple.QuerySelect, mesh, "v[:, 2] < 1")
        self.assertEqual(list(display.Brush), [])
        self.assertEqual(selected(rows, "ROW"), [*range(3, 12)])
        self.assertEqual(selected(rows, "ROW", time=1), [*range(5)])
        self.view.ViewTime = 1
        self.assertEqual([glyph.stroke for glyph in glyphs(self.figure())].count("#e600e6"), 5)
        simple.ClearSelection(mesh)
        self.assertNotIn("selected", self.figure().words())

    def test_blocks_partitions_and_levels_light_up_both_ways(self):
        for make in (multiblock, collection, amr):
            with self.subTest(make.__name__):
                mesh = producer(make())
                rows, _ = self.project(mesh, Brush=[RIGHT_CORNER])
                if make is not amr:
                    self.assertEqual(selected(mesh), [12, 20])
                self.assertEqual(selected(rows, port=1), [12, 20])
                pick(simple.SelectThresholds, mesh, [11, 11, 21, 21], "tag")
                self.assertEqual(selected(rows, "ROW"), [11, 21])
                self.assertEqual(selected(rows, port=1), [11, 21])

    def test_a_cell_of_one_level_is_found_by_its_id(self):
        mesh = producer(amr())
        rows, _ = self.project(mesh)
        pick(simple.SelectHierarchicalDataIDs, mesh, [1, 0, 1])
        self.assertEqual(selected(rows, "ROW"), [21])
        pick(simple.SelectThresholds, simple.OutputPort(rows, 1), [12, 12], "tag")
        self.assertEqual([selected(rows, "ROW"), selected(rows, port=1)], [[12]] * 2)

    def test_points_and_cells_stand_for_one_another(self):
        image = strip(2, v=[TOP, RIGHT], tag=[0, 1])
        filled(image.GetPointData(), v=[TOP, TOP, RIGHT] * 2, tag=range(6))
        mesh = producer(image)
        rows, display = self.project_as(mesh, "Points")
        display.Brush = [RIGHT_CORNER]
        self.assertEqual(selected(mesh, "POINT"), [2, 5])
        pick(simple.SelectIDs, mesh, [-1, 0])
        self.assertEqual(selected(rows, "ROW"), [0, 1, 3, 4])
        rows.Association = "Cells"
        pick(simple.SelectIDs, mesh, [-1, 5], FieldType="POINT")
        self.assertEqual(selected(rows, "ROW"), [1])

    def project_as(self, mesh, association):
        rows = simple.BarycentricProjection(Input=mesh, Top="v", Association=association)
        return rows, self.show(rows)

    def test_strokes_combine_in_their_order_and_keep_to_their_sets(self):
        table = self.table("tag,set,a,b,c\n0,x,1,1,8\n1,y z,1,1,8\n2,x,0,0,1\n3,x,8,1,1\n")
        rows = simple.BarycentricProjection(Input=table, Top="a", Left="b", Right="c")
        display = self.show(rows, SetColumn="set")
        tip, everything = "0.95,-0.1 1.1,-0.1 1,0.1", "-1,-1 2,-1 0.5,2"
        for strokes, tags, drawn in (
            ([RIGHT_CORNER, f"subtract {tip}"], [0, 1], 6),
            ([RIGHT_CORNER, f"toggle {RIGHT_CORNER}"], [], 0),
            ([RIGHT_CORNER, f"toggle {everything} in x"], [1, 3], 3),
            ([f"add {RIGHT_CORNER} in y z"], [1], 1),
        ):
            display.Brush = strokes
            self.assertEqual((selected(table, "ROW"), len(self.outlines())), (tags, drawn))
        display.Brush = ["0,0 1,0 top"]
        self.assertIn("which is no place", self.figure().words())
        self.assert_one("ERROR", 'Brush has "top"')
        self.assertIsNone(table.GetSelectionInput(0))

    def test_what_is_added_in_the_mesh_joins_the_brush(self):
        mesh = moving_strip()
        rows, _ = self.project(mesh, Brush=[RIGHT_CORNER])
        pick(simple.SelectIDs, mesh, [-1, 4], Modifier="ADD")
        self.assertEqual(selected(rows, "ROW"), [0, 1, 2, 4])

    def test_two_triangles_of_one_mesh_share_the_selection(self):
        mesh = moving_strip()
        (first, one), (second, other) = self.project(mesh), self.project(mesh)
        one.Brush = [RIGHT_CORNER]
        self.assertEqual(selected(second, "ROW"), [0, 1, 2])
        other.Brush = ["0,0 0.5,0 0.5,0.9"]
        self.assertEqual((selected(first, "ROW"), list(one.Brush)), ([*range(3, 12)], []))
        simple.Delete(other)
        self.assertIsNone(first.GetSelectionInput(0))

    def test_a_state_file_keeps_the_brush(self):
        self.project(moving_strip(), Brush=[RIGHT_CORNER])
        simple.SaveState(str(self.folder / "brush.pvsm"))
        self.tearDown()
        simple.LoadState(str(self.folder / "brush.pvsm"))
        mesh = next(s for s in simple.GetSources().values() if hasattr(s, "Script"))
        self.assertEqual(selected(mesh, time=1), [*range(5, 12)])


class MeshOutput(PipelineTest):
    def test_every_kind_of_composite_keeps_its_blocks(self):
        for make in (multiblock, collection, amr):
            with self.subTest(make.__name__):
                mesh = producer(make())
                rows = simple.BarycentricProjection(Input=mesh, Top="v")
                kind = "vtkMultiBlockDataSet" if make is amr else make().GetClassName()
                self.assertEqual(fetch(rows, 1).GetClassName(), kind)
                for name in ("tag", "X", "Y", "Color"):
                    self.assertEqual(gathered(rows, name, "CELL", 1), gathered(rows, name, "ROW"))
                self.assertEqual(gathered(mesh, "X", "CELL"), [])

    def test_a_ghost_has_its_place_and_the_maxima_of_the_others(self):
        ghosts = numpy.array([0, 1], dtype=numpy.uint8)
        mesh = strip(2, v=[[2.0, 2, 2], [1, 0, 3]], X=[7, 8], vtkGhostType=ghosts)
        cells = fetch(simple.BarycentricProjection(Input=producer(mesh), Top="v"), 1).GetCellData()
        assert_allclose(vtk_to_numpy(cells.GetArray("X")), [0.5, 0.875])
        self.assertEqual(vtk_to_numpy(cells.GetArray("Color"))[1].tolist(), [255, 128, 0])
        self.assertEqual(vtk_to_numpy(cells.GetArray("X (input)")).tolist(), [7, 8])


class Anisotropy(PipelineTest):
    def test_a_mesh_agrees_with_numpy_and_is_projected_with_no_settings(self):
        roots = numpy.random.default_rng(7).normal(size=(200, 3, 3))
        roots[:50, :, 1:] = 0
        stresses = roots @ roots.transpose(0, 2, 1)
        image = strip(200, R=stresses.reshape(-1, 9))
        filled(image.GetPointData(), U=numpy.ones((402, 3)))
        rows = simple.BarycentricProjection(Input=simple.StressAnisotropy(Input=producer(image)))
        low, middle, high = (numpy.linalg.eigvalsh(stresses).T / stresses.trace(0, 1, 2)) - 1 / 3
        one, three = high - middle, 3 * low + 1
        assert_allclose(columns(rows)["C2c"], 2 * (middle - low), atol=1e-13)
        assert_allclose(places(rows).T, [one + three / 2, three * HEIGHT], atol=1e-13)

    def test_the_brush_reaches_the_mesh_above_it(self):
        states = [[1.0, 0, 0, 0, 0, 0], [1, 1, 0, 0, 0, 0], [1, 1, 1, 0, 0, 0]]
        mesh = producer(strip(3, R=states, tag=[1, 2, 3]))
        weights = simple.StressAnisotropy(Input=mesh, Tensor="R")
        rows = simple.BarycentricProjection(Input=weights)
        self.show(rows, Brush=[RIGHT_CORNER])
        self.assertEqual([selected(mesh), selected(weights), selected(rows, port=1)], [[1]] * 3)
        pick(simple.SelectIDs, mesh, [-1, 2])
        self.assertEqual([selected(rows, "ROW"), selected(weights)], [[3]] * 2)

    def test_a_table_gets_the_columns_and_the_count(self):
        table = self.table("y,uu,vv,ww,uv,vw,uw\n1,2,1,1,0,0,0\n2,1,1,1,2,0,0\n")
        result = simple.StressAnisotropy(Input=table)
        assert_allclose(columns(result)["C3c"], [0.75, -1])
        self.assertEqual(fetch(result).GetFieldData().GetArray("Unrealizable").GetValue(0), 1)
        self.assert_one("Warning", "1 state is not realizable, at row 1, where C3c is -")
        result.Tensor = ["uu", "vv", "ww", "uv", "vw", "wu"]
        self.assert_refused(result, '"wu"')

    def test_the_cells_are_taken_where_the_points_have_the_tensor_too(self):
        mesh = simple.CellDatatoPointData(
            Input=producer(strip(2, R=[[1.0, 1, 1, 0, 0, 0]] * 2)), PassCellData=1
        )
        rows = simple.BarycentricProjection(Input=simple.StressAnisotropy(Input=mesh))
        self.assertEqual(columns(rows)["CellId"], [0, 1])
        self.assert_one("Warning", "the cells are taken", "Association")

    def test_blocks_may_each_store_the_tensor_in_their_own_way(self):
        forms = {
            "XX YY ZZ XY YZ XZ": [3.0, 4, 3, 0, 0, 2],
            "XX XY XZ YY YZ ZZ": [3.0, 0, 2, 4, 0, 3],
            "": [3.0, 4, 3, 0, 0, 2],
            " ": [3.0, 0, 2, 0, 4, 0, 2, 0, 3],
        }
        for count in (2, 3, 4):
            blocks = vtkMultiBlockDataSet()
            for at, (order, values) in enumerate([*forms.items()][:count]):
                blocks.SetBlock(at, strip(1, R=[values]))
                for part, name in enumerate(order.split()):
                    blocks.GetBlock(at).GetCellData().GetArray("R").SetComponentName(part, name)
            rows = simple.BarycentricProjection(Input=simple.StressAnisotropy(producer(blocks)))
            assert_allclose(columns(rows)["C2c"], [0.6] * count)

    def test_blocks_whose_components_cannot_be_matched_are_named(self):
        blocks = vtkMultiBlockDataSet()
        blocks.SetBlock(0, strip(1, v=[TOP], w=[[1.0, 2]]))
        blocks.SetBlock(1, strip(1, v=[LEFT], w=[3.0]))
        simple.BarycentricProjection(Input=producer(blocks), Top="v").UpdatePipeline()
        self.assert_one("Warning", 'components of "w"', "do not have 2")

    def test_a_tensor_alone_leads_to_its_map_also_from_a_saved_table(self):
        mesh = producer(strip(1, R=[[3.0, 4, 3, 0, 0, 2]]))
        saved = str(self.folder / "cells.csv")
        simple.SaveData(saved, mesh, FieldAssociation="Cell Data")
        for stresses in (mesh, saved):
            with self.assertRaisesRegex(espalier.Error, "StressAnisotropy.*Tensor=Automatic"):
                espalier.ternary(stresses)
            for tensor in ("Automatic", "R"):
                rows = espalier.ternary(stresses, Tensor=tensor).source
                assert_allclose(columns(rows)["C2c"], [0.6])

    def test_a_mesh_with_no_tensor_gives_one_error(self):
        result = simple.StressAnisotropy(Input=producer(multiblock()))
        self.assert_refused(simple.BarycentricProjection(Input=result), "no tensor", '"tag"')


class OptionalInputs(PipelineTest):
    def test_the_other_overlays_stay(self):
        main, first, second = (
            simple.BarycentricProjection(Input=self.table(f"a,b,c\n{row}\n", f"{row}.csv"))
            for row in ("9,1,1", "1,9,1", "1,1,9")
        )
        display = self.show(main, Overlays=[first, second])
        self.assertEqual(len(glyphs(self.figure())), 3)
        simple.Delete(first)
        self.assertEqual((list(display.Overlays), len(glyphs(self.figure()))), ([second], 2))

    def test_a_group_of_tables_gives_several_overlays(self):
        main, *others = (self.table(f"a,b,c\n{n},1,1\n", f"site{n}.csv") for n in (1, 4, 9))
        group = simple.GroupDatasets(Input=others)
        display = self.show(simple.BarycentricProjection(Input=main), Overlays=[group])
        self.assertEqual(len({glyph.fill for glyph in glyphs(self.figure())}), 3)
        self.assertIn("site4 site9", self.figure().words())
        self.assertTrue(display.SMProxy.GetProperty("Overlays").IsInDomains())

    def test_the_figure_outlives_the_source_of_its_regions(self):
        regions = self.table("field,a,b,c\nlow,0,1,0\nlow,0,0,1\nlow,1,1,1\n", "regions.csv")
        rows = simple.BarycentricProjection(Input=self.table("a,b,c\n9,1,1\n"))
        display = self.show(rows, Regions=regions)
        self.assertIn("low", self.figure().labels())
        simple.Delete(regions)
        self.assertEqual(list(self.view.Representations), [display])
        self.assertEqual((len(glyphs(self.figure())), self.figure().all("low")), (1, []))
        simple.Delete(rows)
        self.assertEqual(list(self.view.Representations), [])


main()

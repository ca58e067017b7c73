"""FolderReader, and MergeTrees on two folders."""

import os
import shutil
import subprocess
import tarfile

from paraview import simple

from figures import ROOT, main
from pipeline import PipelineTest, columns, fetch, rows_by_id, values


def field(source, name):
    return values(fetch(source).GetFieldData().GetAbstractArray(name))[0]


def git(*arguments):
    return subprocess.run(["git", "-C", ROOT, *arguments], capture_output=True, text=True).stdout


class Folders(PipelineTest):
    def make(self, name, files, **properties):
        (self.folder / name).mkdir(exist_ok=True)
        for path, content in files.items():
            (self.folder / name / path).parent.mkdir(parents=True, exist_ok=True)
            (self.folder / name / path).write_text(content)
            os.utime(self.folder / name / path, (86400, 86400))
        return simple.FolderReader(FolderName=str(self.folder / name), **properties)

    def merge(self, first, second):
        self.merged = simple.MergeTrees(
            First=self.make("v1", first), Second=self.make("v2", second)
        )
        return {
            path: (row.get("FirstId", path), row["Location"], row["Content"])
            for path, row in rows_by_id(self.merged).items()
        }

    def test_sizes_times_and_kinds(self):
        files = {"b/c.txt": "four", "a": "x", "b/d.o": "", ".git/HEAD": ""}
        reader = self.make("top", files, Exclude=["*.o", ".git/"])
        (self.folder / "top/loop").symlink_to(".")
        os.mkfifo(self.folder / "top/pipe")
        table = columns(reader)
        self.assertEqual(table["Id"], ["./", "a", "b/", "b/c.txt", "loop", "pipe"])
        self.assertEqual(table["Label"], ["top", "a", "b", "c.txt", "loop", "pipe"])
        self.assertEqual(table["Kind"], ["folder", "file", "folder", "file", "link", "other"])
        self.assertEqual(table["Size"], [5, 1, 4, 4, 0, 0])
        self.assertEqual(
            (table["Modified"][1], table["LinkTarget"][4]), ("1970-01-02T00:00:00Z", ".")
        )
        self.show(reader, SizeColumn="Size")
        self.assertIn("c.txt", self.figure().labels())

    def test_what_is_not_a_folder_is_refused(self):
        self.assert_refused(simple.FolderReader(FolderName=self.write("x")), "not a folder")
        self.assert_refused(simple.FolderReader(FolderName=str(self.folder / "no")), "opened")

    def test_file_open_picks_it_for_a_folder(self):
        reader = simple.OpenDataFile(str(self.folder))
        self.assertEqual(columns(reader)["Label"], [self.folder.name])

    def test_unreadable_entries_are_counted(self):
        # A path that is too long is unreadable even to the superuser.
        reader = self.make("top", {})
        inside = os.open(self.folder / "top", os.O_RDONLY)
        for _ in range(20):
            os.mkdir("d" * 250, dir_fd=inside)
            outside, inside = inside, os.open("d" * 250, os.O_RDONLY, dir_fd=inside)
            os.close(outside)
        os.close(inside)
        self.assertEqual(field(reader, "UnreadableEntries"), 1)
        self.assert_one("Warning", "1 entry cannot be read")
        self.assertTrue(columns(reader)["Unreadable"][-1])

    def test_odd_names_survive_and_are_compared(self):
        names = ["a\nb", " pad ", 'q",;', "007", "NA", "鳥", "caf\udce9", "caf\\xE9", "back\\slash"]
        rows = self.merge({n: ascii(n) for n in names}, {"in/" + n: ascii(n) for n in names})
        shown = [*names[:6], "caf\\xE9", "caf\\x5CxE9", "back\\slash"]
        for name in shown:
            self.assertEqual(rows["in/" + name], (name, "moved", "same"))

    def test_moves_renames_and_edits(self):
        rows = self.merge(
            {
                "keep": "k",
                "edit": "old",
                "a/go": "going",
                "a/stay": "st",
                "name": "named.",
                "x": "",
            },
            {
                "keep": "k",
                "edit": "new",
                "b/go": "going",
                "a/stay": "st",
                "other": "named.",
                "y": "",
            },
        )
        self.assertEqual(rows["./"], ("./", "same", ""))
        self.assertEqual(rows["keep"], ("keep", "same", "same"))
        self.assertEqual(rows["edit"], ("edit", "same", "changed"))
        self.assertEqual(rows["b/go"], ("a/go", "moved", "same"))
        self.assertEqual(rows["other"], ("name", "same", "same"))
        self.assertEqual((rows["x"][1], rows["y"][1]), ("first only", "second only"))

    def test_a_folder_moves_or_is_renamed_as_one(self):
        def package(top, code):
            files = {"a": "1", "empty": "", "code": code, "copy": "GPL", "sub/copy": "GPL"}
            return {f"{top}/{name}": content for name, content in {**files, "b": "22"}.items()}

        rows = self.merge(package("old", "was"), package("lib/new", "is now"))
        self.assertEqual([path for path in rows if rows[path][1] != "same"], ["lib/new/", "lib/"])
        self.assertEqual(rows["lib/new/code"], ("old/code", "same", "changed"))
        self.assertEqual(rows["lib/new/sub/copy"][0], "old/sub/copy")

    def test_copies_pair_by_name_and_each_once(self):
        rows = self.merge({"a": "same", "b": "same"}, {"d/b": "same", "d/c": "same", "d/e": "same"})
        self.assertEqual([rows[path][0] for path in ("d/b", "d/c", "d/e")], ["b", "a", ""])

    def test_a_file_that_becomes_a_folder(self):
        rows = self.merge({"x": "text"}, {"x/y": "text"})
        self.assertEqual((rows["x/"][1], rows["x/y"][0]), ("second only", "x"))

    def test_only_candidates_are_read(self):
        rows = self.merge(
            {"grown": "1", "a": "22", "c": "4444"}, {"grown": "11", "b": "333", "d": "four"}
        )
        self.assertEqual((rows["grown"][2], rows["d"][1]), ("changed", "second only"))
        self.assertEqual(field(self.merged, "FilesRead"), 2)

    def test_a_file_that_has_gone_is_not_called_the_same(self):
        first, second = self.make("v1", {"a": "1"}), self.make("v2", {"a": "1"})
        second.UpdatePipeline()
        (self.folder / "v2/a").unlink()
        rows = rows_by_id(simple.MergeTrees(First=first, Second=second))
        self.assertEqual(rows["a"]["Content"], "unreadable")
        self.assert_one("Warning", "1 file cannot be read", "v2/a")

    def test_the_figure_opens_the_way_to_a_changed_file(self):
        files = {
            f"d{i}/e{j}/f{k}": f"{i}{j}{k}" for i in range(9) for j in range(9) for k in range(4)
        }
        self.merge({**files, "d7/e7/notes": "old"}, {**files, "d7/e7/notes": "new"})
        self.show(self.merged)
        figure = self.figure()
        self.assertEqual(figure.one("notes").color, figure.one("edited", figure.below).color)
        self.assertNotEqual(figure.one("notes").color, figure.one("e7").color)
        self.assertNotIn("renamed", figure.words())

    def test_two_commits_agree_with_git(self):
        commits = git("rev-list", "HEAD").split() if shutil.which("git") else []
        if len(commits) < 2:
            self.skipTest("there is no history")
        renaming = git("log", "-M100%", "--diff-filter=R", "--format=%H", "-2").split()
        for old, new in [(commits[len(commits) // 2], "HEAD")] + [(c + "^", c) for c in renaming]:
            self.check_commits(old, new)

    def check_commits(self, old, new):
        readers = []
        for commit in (old, new):
            git("archive", "-o", self.folder / "commit.tar", commit)
            with tarfile.open(self.folder / "commit.tar") as archive:
                archive.extractall(self.folder / commit)
            readers.append(simple.FolderReader(FolderName=str(self.folder / commit)))
        found = set()
        for path, row in rows_by_id(simple.MergeTrees(First=readers[0], Second=readers[1])).items():
            former, changed = row.get("FirstId", path), row["Content"] == "changed"
            if row["Kind"] == "folder":
                continue
            if row["Location"].endswith("only"):
                found.add(f"{'D' if row['Location'] == 'first only' else 'A'}\t{path}")
            elif former != path:
                # Git does not follow a file that was edited while its folder moved.
                found |= {f"D\t{former}", f"A\t{path}"} if changed else {f"R100\t{former}\t{path}"}
            elif changed:
                found.add(f"M\t{path}")
        expected = git("diff", "-M100%", "--name-status", old, new)
        modes = git("diff", "--numstat", "--diff-filter=M", old, new).splitlines()
        mode_only = {"M\t" + line[4:] for line in modes if line.startswith("0\t0\t")}
        self.assertEqual(found, set(expected.splitlines()) - mode_only)


main()

"""The manual's code and examples run, its links lead somewhere, and its reference is current."""

import contextlib
import io
import os
import re
import runpy
import shlex
import shutil
import sys
from pathlib import Path
from unittest import mock

from PIL import Image, ImageStat
from paraview import simple

from espalier import _command
from figures import ROOT, SAMPLES, main
from pipeline import PipelineTest

sys.path.append(str(ROOT / "Plugins" / "Espalier" / "Help"))
import reference  # noqa: E402

MANUAL = ROOT / "Documentation"
PAGES = {path: path.read_text() for path in [ROOT / "README.md", *sorted(MANUAL.glob("*.md"))]}
BUILD = Path(os.environ["ESPALIER_BUILD"])
FENCED = re.compile(r"(?ms)^```(\w*)\n(.*?)^```$")


def command_lines(text):
    """The arguments of each `espalier` command in a block, or in a sentence unless it is a form."""
    lines = re.findall(r"(?m)^ *(?:\./run )?espalier (.+)", text.replace("\\\n", " "))
    inline = re.findall(r"`(?:\./run )?espalier ([^`]+)`", text)
    lines += [line for line in inline if not re.search(r"\.\.\.|\b[A-Z]{3,}\b", line)]
    return [shlex.split(line, comments=True) for line in lines]


class Code(PipelineTest):
    def setUp(self):
        """Stands in a folder like a checkout, which also has the files that the pages make up."""
        super().setUp()
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(self.folder)
        shutil.copytree(SAMPLES, "Data")
        for folder in ("build", "release-1.0/src", "release-1.1/lib"):
            Path(folder).mkdir(parents=True)
            Path(folder, "main.c").write_text("int main() {}")
        shutil.copy(BUILD / ".ninja_log", "build")
        Path("timers.txt").write_text("Process 0\nExecute Clip1 id: 7,  0.5 seconds\n")
        Path("posterior.trees").write_text("((A,B),C);\n" * 251)

    def test_every_python_block_runs_and_shows_what_it_makes(self):
        blocks = [
            (path, code)
            for path, text in PAGES.items()
            for language, code in FENCED.findall(text)
            if language == "python"
        ]
        self.assertGreater(len(blocks), 5)
        for path, code in blocks:
            with self.subTest(page=path.name, code=code), contextlib.redirect_stdout(io.StringIO()):
                # A block with no import of its own is meant for the Python Shell.
                exec(code if "import " in code else "from paraview.simple import *\n" + code, {})
                for view in simple.GetViews("DiagramView"):
                    simple.ExportView("shown.svg", view, RequireFigure=True)
                self.tearDown()

    def test_no_python_stands_outside_a_python_block(self):
        for path, text in PAGES.items():
            indented = re.findall(r"(?m)^    (?:\w+ = )?[\w.]+\(.*\)$", FENCED.sub("", text))
            self.assertEqual(indented, [], path.name)

    def test_every_espalier_command_runs(self):
        commands = [line for text in PAGES.values() for line in command_lines(text)]
        self.assertTrue(commands)
        for arguments in commands:
            # They share this process, since ParaView takes seconds to start.
            said = io.StringIO()
            with self.subTest(arguments=arguments), contextlib.redirect_stdout(io.StringIO()):
                with contextlib.redirect_stderr(said):
                    try:
                        status = _command.main(arguments)
                    except SystemExit as ended:
                        status = ended.code
                self.tearDown()
                self.assertEqual(status, 0, said.getvalue())
                for option, value in zip(arguments, arguments[1:]):
                    if option in ("-o", "-t"):
                        self.assertGreater(Path(value).stat().st_size, 100)

    def test_every_example_draws_its_figure_from_the_checkout_and_from_share(self):
        names = [path.name for path in (MANUAL / "Examples").glob("*.py")]
        self.assertTrue(names)
        for place in (MANUAL / "Examples", BUILD / "share" / "espalier" / "examples"):
            for script in (place / name for name in names):
                with self.subTest(script=script), mock.patch("sys.argv", ["", str(self.folder)]):
                    runpy.run_path(str(script), run_name="__main__")
                    self.tearDown()
                    picture = self.folder / f"{script.stem}.png"
                    self.assertGreater(
                        ImageStat.Stat(Image.open(picture).convert("L")).stddev[0], 10
                    )
                    picture.unlink()


class Pages(PipelineTest):
    def test_the_reference_is_that_of_the_xml(self):
        self.assertTrue(
            PAGES[reference.PAGE] == reference.reference(),
            "Documentation/Reference.md is out of date. Run ./run reference",
        )

    def test_every_link_leads_somewhere(self):
        for path, text in PAGES.items():
            for link in re.findall(r"\]\(([^):]+)\)", FENCED.sub("", text)):
                file, _, section = link.partition("#")
                target = (path.parent / file).resolve() if file else path
                self.assertTrue(target.exists(), f"{path.name}: {link}")
                if section:
                    headings = re.findall(r"(?m)^#+ (.*)", target.read_text())
                    self.assertIn(section, map(reference.anchor, headings), f"{path.name}: {link}")

    def test_the_readme_lists_every_page(self):
        for path in MANUAL.glob("*.md"):
            self.assertIn(f"](Documentation/{path.name}) |", PAGES[ROOT / "README.md"])

    def test_every_quoted_message_is_in_the_source(self):
        files = [
            *(ROOT / "Filters").rglob("*.cxx"),
            *(ROOT / "Representations").rglob("*.cxx"),
            *(ROOT / "Plugins" / "Espalier" / "Python").rglob("*.py"),
        ]
        source = "".join(file.read_text() for file in files)
        # A literal may go on in the next line.
        source = re.sub(r'"\n *(?:f|<< )?"', "", source)
        quoted = re.findall(r"(?m)^\| `([^`]+)` \|", PAGES[MANUAL / "Messages.md"])
        self.assertGreater(len(quoted), 30)
        self.assertEqual([words for words in quoted if words not in source], [])

    def test_every_picture_comes_from_a_script_and_is_shown(self):
        tutorial = (ROOT / "Testing" / "GUI" / "test_tutorial.py").read_text()
        drawn = {f"tutorial_{name}" for name in re.findall(r'self\.picture\("(\w+)"', tutorial)}
        drawn |= {script.stem for script in (MANUAL / "Examples").glob("*.py")}
        drawn |= set(re.findall(r"\$drawn/(\w+)\.png", (ROOT / "run").read_text()))
        self.assertEqual({picture.stem for picture in (MANUAL / "Images").iterdir()}, drawn)
        self.assertEqual(set(re.findall(r"Images/(\w+)\.png", "".join(PAGES.values()))), drawn)


main()

"""The Python package gives what the program gives, and behaves as Python's users expect."""

import json
import multiprocessing
import pickle
import resource
import signal
import subprocess
import sys
import threading
import unittest
import warnings
from concurrent.futures import CancelledError

import geopandas
import networkx
import numpy as np
import pandas
from numpy.testing import assert_allclose, assert_array_equal
from package import ENVIRONMENT, steiner_span as ss
from program import PATIENCE, ROOT, ProgramTest, code_blocks
from recompute import distances, recompute
from scipy.sparse.csgraph import dijkstra

POINTS = ss.generate("uniform", 25)
SOLID = np.random.default_rng(1).random((20, 3))
PLACES = POINTS * [40, 20] + [165, 30]
PLACES[PLACES[:, 0] > 180, 0] -= 360
NAMES = [f'Zoë "{i}", <b>' for i in range(len(POINTS))]
TEXT_FORMATS = "json summary svg geojson graphml dot csv gnuplot ipe html".split()


def weight_of(points):
    return ss.build(points, threads=2).stats["weight"]


class SameAsTheProgram(ProgramTest):
    def check(self, points, arguments, **keywords):
        with self.subTest(arguments):
            np.savetxt(self.folder / "points.txt", points, fmt="%.17g")
            expected = self.result(*arguments.split(), "points.txt")
            spanner = ss.build(points, **keywords)
            self.assertEqual(spanner.vertices.tolist(), expected["vertices"])
            self.assertEqual(spanner.edges.tolist(), expected["edges"])
            self.assertEqual((spanner.stats, spanner.stages, spanner.method),
                             (expected["stats"], expected["stages"], expected["method"]))
            expected["input"]["name"] = spanner.summary["input"]["name"]
            self.assertEqual(json.loads(spanner.dumps()), expected)

    def test_builds(self):
        self.check(POINTS, "")
        self.check(POINTS, "-e 0.3 --no-trim --plane", epsilon=0.3, trim=False, plane=True)
        self.check(POINTS, "-m yao -j 1", method="yao", threads=1)
        self.check(POINTS, "--effort 2", effort=2)
        self.check(POINTS, "--effort 0 --all-pairs", effort=0, all_pairs=True)
        self.check(POINTS, "-m sparse", method="sparse")
        self.check(POINTS, "--edge-cost 0.05", edge_cost=0.05)
        self.check(POINTS[:1], "")
        self.check(SOLID, "-d 3")
        self.check(PLACES, "--geo", geo=True)

    def test_generate_and_read_points(self):
        for kind in "circle", "cube":
            self.span("generate", kind, "-n", "9", "--seed", "5", "-o", "points.txt")
            points = ss.generate(kind, 9, seed=5)
            assert_array_equal(points, np.loadtxt(self.folder / "points.txt"))
            read = ss.read_points(self.folder / "points.txt", dimension=points.shape[1])
            assert_array_equal(read, points)

    def test_lower_bound(self):
        expected = self.result("bound", "-e", "0.3", self.generate(count=8))
        bound = ss.lower_bound(ss.read_points(self.folder / "points.txt"), epsilon=0.3)
        self.assertEqual(bound, expected["lower_bound"])
        self.assertEqual(bound.stats["pairs"], expected["pairs"])
        self.assertEqual(pickle.loads(pickle.dumps(bound)).stats, bound.stats)

    def test_a_stored_result_opens_whole(self):
        path = ROOT / "tests/cli/stored-result.json"
        stored, spanner = json.loads(path.read_text()), ss.read(path)
        self.assertEqual(spanner.vertices.tolist(), stored["vertices"])
        self.assertEqual(spanner.edges.tolist(), stored["edges"])
        self.assertEqual((spanner.stats, spanner.stages), (stored["stats"], stored["stages"]))


class Inputs(ProgramTest):
    def check(self, given, labels=None, crs=None):
        spanner = ss.build(given, method="greedy")
        assert_array_equal(spanner.vertices, POINTS)
        self.assertEqual((spanner.labels, spanner.crs), (labels, crs))

    def test_arrays_and_lists(self):
        for given in (POINTS.tolist(), zip(*POINTS.T), np.asfortranarray(POINTS),
                      POINTS.astype(">f8"), np.repeat(POINTS, 2, axis=0)[::2]):
            self.check(given)
        named = ss.build(POINTS, labels=iter(NAMES), crs="EPSG:27700")
        self.assertEqual((named.labels, named.crs), (NAMES, "EPSG:27700"))

    def test_data_frames(self):
        x, y = POINTS.T
        self.check(pandas.DataFrame(POINTS))
        self.check(pandas.DataFrame(POINTS, index=NAMES), NAMES)
        self.assertEqual(ss.build(pandas.DataFrame(POINTS).iloc[[5, 3]]).labels, ["5", "3"])
        frame = pandas.DataFrame({"height": 7 * x, "y": y, "name": NAMES, "x": x})
        self.check(frame, NAMES)
        self.check(frame.set_index("name"), NAMES)
        spanner = ss.build(frame.assign(code=range(len(x))), labels="code")
        self.assertEqual(spanner.labels[:2], ["0", "1"])

    def test_geopandas(self):
        shapes = geopandas.points_from_xy(*POINTS.T, crs="EPSG:27700")
        frame = geopandas.GeoDataFrame({"name": NAMES, "x": 0}, geometry=shapes)
        self.check(frame, NAMES, "EPSG:27700")
        self.check(frame.geometry, None, "EPSG:27700")
        self.check(shapes, None, "EPSG:27700")
        self.check(list(shapes))
        spanner = ss.build(frame)
        edges = spanner.to_geopandas()
        self.assertEqual(edges.crs, frame.crs)
        assert_allclose(edges.length, edges["weight"], rtol=1e-12)
        again = ss.measure(spanner.to_geopandas(vertices=True), edges[["source", "target"]],
                           point_count=len(POINTS))
        self.assertEqual((again.stats, again.labels), (spanner.stats, NAMES))
        on_earth = ss.build(frame, method="greedy", geo=True)
        assert_allclose(on_earth.vertices[:, 1], frame.to_crs(4326).geometry.y, rtol=1e-14)
        self.assertEqual(on_earth.to_geopandas(vertices=True)["label"].tolist(), NAMES)
        with self.assertRaisesRegex(ValueError, "row 0 has a Polygon"):
            ss.build(frame.buffer(1))

    def test_degrees_draw_a_warning_unless_they_are_taken_as_places(self):
        frame = pandas.DataFrame({"lat": PLACES[:, 1], "lon": PLACES[:, 0]})
        for given in frame, geopandas.GeoSeries.from_xy(*PLACES.T, crs="EPSG:4326"):
            with self.assertWarnsRegex(UserWarning, "treated as planar.*geo=True") as caught:
                ss.build(given, method="greedy")
            self.assertEqual(caught.filename, __file__)
            with warnings.catch_warnings():
                warnings.simplefilter("error", UserWarning)
                assert_array_equal(ss.build(given, method="greedy", geo=True).vertices, PLACES)

    def test_rows_of_read_points_keep_their_labels(self):
        self.write("p.csv", "name,x,y\na,0,0\nb,1,0\nc,0,1\nd,,\n")
        with self.assertWarnsRegex(UserWarning, r"p\.csv: .*1") as caught:
            points = ss.read_points(self.folder / "p.csv", skip_incomplete=True)
        self.assertEqual(caught.filename, __file__)
        self.assertEqual(ss.build(pickle.loads(pickle.dumps(points))[[2, 0]]).labels, ["c", "a"])
        self.assertEqual((type(points * 2), type(points.max())), (np.ndarray, np.float64))

    def test_a_failed_write_leaves_the_old_file(self):
        spanner, path = ss.build(POINTS), self.folder / "kept.json"
        path.write_text("old")
        path.chmod(0o640)
        (self.folder / "link.json").symlink_to(path)
        before, limits = sorted(self.folder.iterdir()), resource.getrlimit(resource.RLIMIT_FSIZE)
        resource.setrlimit(resource.RLIMIT_FSIZE, (100, limits[1]))
        try:
            self.assertRaisesRegex(OSError, "kept.json", spanner.write, path)
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        self.assertEqual((path.read_text(), sorted(self.folder.iterdir())), ("old", before))
        spanner.write(self.folder / "link.json")
        self.assertEqual((path.read_text(), path.stat().st_mode & 0o777), (spanner.dumps(), 0o640))

    def test_bad_input_raises_value_error(self):
        line = [[0, 0], [1, 0], [2, 0]]
        self.write("bad.txt", "0 0\n1 0\n2 x\n3 3\n")
        for message, attempt in {
            "point 1": lambda: ss.build([[0, 0], [np.nan, 1]]),
            "no points": lambda: ss.build([]),
            r"shape .*\(2, 5\)": lambda: ss.build(np.ones((2, 5))),
            "rows of numbers": lambda: ss.build([[0, 0], [1]]),
            "a dict's values": lambda: ss.build({"x": [0, 1, 2], "y": [0, 1, 0]}),
            "use read_points": lambda: ss.build("points.txt"),
            "use dimension=3": lambda: ss.build(pandas.DataFrame(SOLID, columns=list("xyz"))),
            "epsilon is -1": lambda: ss.build(line, -1),
            "choose from bhore-toth": lambda: ss.build(line, method="best"),
            "threads is 4294967296": lambda: ss.build(line, threads=2**32),
            "effort is 4": lambda: ss.build(line, effort=4),
            "1 labels for 3": lambda: ss.build(line, labels=["a"]),
            "latitude": lambda: ss.build([[0, 0], [0, 100]], geo=True),
            "only in the plane": lambda: ss.lower_bound(SOLID),
            "edge 0 has the end -1": lambda: ss.measure(line, [[-1, 0]]),
            "edge 1 has the end 0.5": lambda: ss.measure(line, [[0, 1], [0.5, 2]]),
            "joins 0 and 3": lambda: ss.measure(line, [[0, 3]]),
            r"bad\.txt:3: ": lambda: ss.read_points(self.folder / "bad.txt"),
            "names no format": lambda: ss.build(line).write(self.folder / "a.png"),
            "spiralling": lambda: ss.generate("spiralling", 3),
        }.items():
            with self.subTest(message):
                self.assertRaisesRegex(ValueError, message, attempt)
        self.assertRaises(FileNotFoundError, ss.read, self.folder / "none.json")
        self.assertEqual(self.files(), ["bad.txt"])


class Results(ProgramTest):
    def test_measure(self):
        corner = [[0, 0], [3, 4], [3, 0]]
        spanner = ss.measure(corner, [(0, 2), (2, 1)], 0.1, point_count=2, labels=["a", "b"])
        self.assertEqual((spanner.stats["stretch"]["max"], spanner.holds), (1.4, False))
        self.assertEqual(spanner.stats["steiner_points"], 1)
        apart = ss.measure(corner, [])
        self.assertEqual((apart.epsilon, apart.stats["stretch"]["max"]), (None, None))
        self.assertIn("stretch inf", repr(apart))

    def test_other_packages_get_the_same_network_in_each_space(self):
        for points, geo in (POINTS[[0, *range(20)]], False), (SOLID, False), (PLACES, True):
            spanner = ss.build(points, 0.3, geo=geo, labels=NAMES[:len(points)])
            p, q = spanner.vertices[spanner.edges.T]
            assert_allclose(spanner.lengths, distances(p, q, spanner.space), rtol=1e-9)
            found = recompute(json.loads(spanner.dumps()))
            assert_allclose(spanner.stats["stretch"]["max"], found["stretch"], rtol=1e-9)
            graph = spanner.to_networkx()
            self.assertEqual(graph.nodes[1], {"pos": tuple(points[1]), "kind": "input",
                                              "label": NAMES[1]})
            paths = networkx.single_source_dijkstra_path_length(graph, 1)
            assert_allclose(dijkstra(spanner.to_scipy(), indices=1), [paths[v] for v in graph])
            assert_allclose(graph.size("weight"), found["weight"], rtol=1e-9)
            ax = spanner.plot(color="red")
            ax.figure.canvas.draw()
            self.assertGreaterEqual(len(ax.collections[0].get_segments()), len(spanner.edges))

    def test_a_pickled_result_writes_the_same_bytes(self):
        spanner = ss.build(POINTS, labels=NAMES, crs="EPSG:27700")
        again = pickle.loads(pickle.dumps(spanner))
        for name in TEXT_FORMATS:
            self.assertEqual(again.dumps(name), spanner.dumps(name))
        again.write(self.folder / "a.GV")
        self.assertEqual(self.read("a.GV"), spanner.dumps("dot"))
        again.write(self.folder / "a.json")
        self.span("verify", "a.json")
        self.assertEqual(ss.read(self.folder / "a.json").dumps(), spanner.dumps())
        again.write(self.folder / "a.graphml")
        measured = ss.read(self.folder / "a.graphml")
        self.assertEqual((measured.stats, measured.labels), (spanner.stats, NAMES))
        self.assertEqual(again._repr_svg_(), spanner.dumps("svg"))
        self.assertLess(len(repr(again)), 120)
        self.assertFalse(again.vertices.flags.writeable or again.edges.flags.writeable)

    def test_the_examples_in_the_manual_run(self):
        (self.folder / "data").symlink_to(ROOT / "data")
        self.tool(sys.executable, "-c", "\n".join(code_blocks("python.md", "python")),
                  env=ENVIRONMENT)
        self.assertIn("spanner.html", self.files())


class LongCalls(ProgramTest):
    def test_progress_rises_to_one_on_the_calling_thread(self):
        heard = []
        ss.build(POINTS, progress=lambda stage, fraction: heard.append(
            (fraction, stage, threading.current_thread())))
        fractions, stages, threads = map(list, zip(*heard))
        self.assertEqual((fractions, fractions[-1]), (sorted(fractions), 1))
        self.assertIn("trim", stages)
        self.assertEqual(set(threads), {threading.current_thread()})

    def test_the_callback_can_stop_a_call(self):
        points = ss.generate("uniform", 100000)
        self.assertRaises(ZeroDivisionError, ss.build, points, 1e-3, progress=lambda *_: 1 / 0)
        self.assertRaises(CancelledError, ss.build, points, 1e-3, progress=lambda *_: False)
        self.assertEqual(threading.active_count(), 1)

    def test_other_threads_run_and_ctrl_c_stops_it(self):
        script = """if True:
            import signal, threading, steiner_span as ss
            signal.signal(signal.SIGINT, signal.default_int_handler)
            begun = threading.Event()
            threading.Thread(target=lambda: begun.wait() and print("running", flush=True)).start()
            try:
                ss.build(ss.generate("uniform", 100000), 1e-3,
                         progress=lambda stage, _: stage == "demands" and begun.set() or None)
            except KeyboardInterrupt:
                print(len(ss.build([[0, 0], [1, 1]]).edges))"""
        with subprocess.Popen([sys.executable, "-c", script], env=ENVIRONMENT, text=True,
                              stdout=subprocess.PIPE) as child:
            self.addCleanup(child.kill)
            self.assertEqual(child.stdout.readline(), "running\n")
            child.send_signal(signal.SIGINT)
            self.assertEqual(child.communicate(timeout=PATIENCE)[0], "1\n")

    def test_forked_workers_after_a_threaded_call(self):
        weight = weight_of(POINTS)
        with multiprocessing.get_context("fork").Pool(2) as pool:
            self.assertEqual(pool.map_async(weight_of, [POINTS] * 2).get(PATIENCE), [weight] * 2)
            self.assertEqual(pool.apply_async(ss.build, [POINTS]).get(PATIENCE).stats["weight"],
                             weight)


if __name__ == "__main__":
    unittest.main()

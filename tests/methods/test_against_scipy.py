"""Every method's result, recomputed by code that shares nothing with ours."""

import unittest

import numpy as np
from program import ProgramTest
from recompute import assert_true_to_its_claims

# Above 256 points the program measures by the pair test, and no longer pair by pair.
MANY = 300


class AgainstScipy(ProgramTest):
    def check(self, points, *arguments):
        with self.subTest(arguments):
            np.savetxt(self.folder / "points.txt", points, fmt="%.17g")
            result = self.result(*arguments, "points.txt")
            np.testing.assert_array_equal(result["vertices"][:len(points)], points)
            assert_true_to_its_claims(self, result)

    def test_every_method(self):
        points = np.random.default_rng(1).random((MANY, 2))
        for method in "bhore-toth", "steiner-greedy", "greedy", "theta", "yao", "wspd", "sparse":
            self.check(points, "-m", method, "-e", "0.3")

    def test_options_on_a_curve_and_on_a_lattice_with_repeats(self):
        angles = np.linspace(0, 6, 40)
        lattice = np.random.default_rng(2).integers(0, 6, (40, 2))
        for points in np.c_[np.cos(angles), np.sin(angles)], lattice:
            for option in "--no-trim", "--polish", "--plane":
                self.check(points, "-e", "0.05", option)

    def test_three_dimensions_and_the_earth(self):
        random = np.random.default_rng(3)
        cube = random.random((MANY, 3))
        globe = np.r_[cube[:, :2] * [360, 180] - [180, 90], [[0, 90], [10, 20], [-170, -20]]]
        date_line = np.c_[(cube[:60, 0] * 8 + 356) % 360 - 180, cube[:60, 1] * 5 + 60]
        for points, space in (cube, ["-d", "3"]), (globe, ["--geo"]), (date_line, ["--geo"]):
            self.check(points, *space, "-e", "0.3", "-m", "greedy")
            self.check(points, *space, "-e", "0.3")

    def test_a_false_claim_is_caught(self):
        result = self.result("-m", "greedy", self.generate())
        result["edges"][0] = result["edges"][1]
        self.assertRaises(AssertionError, assert_true_to_its_claims, self, result)


if __name__ == "__main__":
    unittest.main()

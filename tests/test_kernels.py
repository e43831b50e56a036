"""The benchmark's kernels agree with their twins in C, at a size that takes no time."""

import unittest

import harness

# A size, then that many numbers for the kernel that reads them.
INPUT = "20\n" + "-3 45 " * 10


class Kernels(harness.TestCase):
    def test_outputs_agree(self):
        kernels = harness.programs_in(harness.ROOT / "bench/kernels")
        self.assertEqual(set(map(harness.language_of, kernels)), set(harness.LANGUAGES.values()))
        for kernel in kernels:
            with self.subTest(kernel.name):
                built = self.execute(*harness.strict_cc().split(), kernel.with_suffix(".c"))
                self.assertEqual(built.status, 0, built.stderr)
                twin = self.execute("./a.out", stdin=INPUT)
                self.assertTrue(twin.stdout)
                for target in "--run", "--interpret":
                    self.assertEqual(self.sarapatel(target, kernel, stdin=INPUT), twin)


if __name__ == "__main__":
    unittest.main()

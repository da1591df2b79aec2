"""The benchmark: each figure beside its peer, in one run. See docs/benchmark.md."""

"""Speed and memory, measured beside baselines. See docs/performance.md."""

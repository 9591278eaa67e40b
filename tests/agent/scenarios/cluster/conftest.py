import os

collect_ignore_glob = [] if os.environ.get("THYMOS_ISOLATED") else ["test_*.py"]  # `make test-isolated` runs them

"""Fail unless the wheel holds every tracked module and data file of the source folders."""

import subprocess
import sys
import zipfile
from pathlib import Path

folders = [str(init.parent) for init in Path().glob("*/__init__.py")]
tracked = subprocess.run(["git", "ls-files", *folders], check=True, capture_output=True, text=True).stdout.splitlines()
packed = set(zipfile.ZipFile(sys.argv[1]).namelist())
missing = [name for name in tracked if f"thymos/{name}" not in packed]
if missing or not tracked:
    sys.exit(f"The wheel lacks: {', '.join(missing) or 'everything'}")
print(f"The wheel holds all {len(tracked)} source files.")

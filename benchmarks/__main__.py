"""Runs each benchmark in a process of its own, so that none inherits another's imports or memory."""

import compileall
import subprocess
import sys
from pathlib import Path


def main() -> None:
    modules = sorted(Path(__file__).parent.glob("[a-z]*.py"))
    known = [module.stem for module in modules if "\ndef main(" in module.read_text(encoding="utf-8")]
    chosen = sys.argv[1:] or known
    if unknown := set(chosen) - set(known):
        sys.exit(f"There is no benchmark {', '.join(sorted(unknown))}. Choose among: {', '.join(known)}.")
    # As pip does for an installed package, the peers included; the environment may forbid it at import.
    compileall.compile_dir(Path(__file__).parents[1] / "pipeline", quiet=1)
    failed = []
    for name in chosen:
        print(f"\n# {name}\n", flush=True)
        if subprocess.run([sys.executable, "-c", f"from benchmarks.{name} import main; main()"]).returncode:
            failed.append(name)
    if failed:
        sys.exit(f"Failed: {', '.join(failed)}")


if __name__ == "__main__":
    main()

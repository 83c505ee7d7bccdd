"""The `lifetable` command. People script against it, so its commands, flags and columns only ever grow."""

import io
import os
import sys
from collections.abc import Sequence

from lifetable_gui.cli.tuning import tune_process


def main(words: Sequence[str] | None = None) -> int:
    # On matrices this small, threads only add overhead. This must be set before numpy loads.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    if words is None:
        tune_process()
        if sys.argv[1:2] == ["--worker"]:
            return _work_for_another(*sys.argv[2:3])
    try:
        from lifetable_gui.cli.commands import run

        status = run(words)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough. Python would complain again as it closes the stream.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except Exception as failure:
        if os.environ.get("LIFETABLE_DEBUG"):
            raise
        print(f"lifetable: unexpected error: {failure!r}. Set LIFETABLE_DEBUG=1 to see where.", file=sys.stderr)
        return 1
    return status


def _work_for_another(language: str = "en") -> int:
    from lifetable_gui.document import batch, processes  # noqa: F401  (loaded before it says that it is ready)

    if language != "en":
        from lifetable_gui.report.translation import use_language

        use_language(language)
    processes.serve()
    return 0

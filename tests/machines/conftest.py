import os
import resource
import subprocess
import sys
import textwrap

import pytest


@pytest.fixture
def python():
    """Runs a program in a new process, with these environment variables, and under these `ulimits`."""

    def run(program, *arguments, ulimits=(), **environment):
        def cap():
            for limit, megabytes in ulimits:
                resource.setrlimit(limit, (megabytes << 20,) * 2)

        command = [sys.executable, *(["-m", program] if arguments else ["-c", textwrap.dedent(program)]), *arguments]
        environment = os.environ | {name: str(value) for name, value in environment.items()}
        return subprocess.run(command, env=environment, preexec_fn=cap, capture_output=True, text=True, timeout=300)

    return run

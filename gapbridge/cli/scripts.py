"""The commands that put the compiled kernel behind a GAP process."""

import sys
from typing import Any

import click

from gapbridge.cli.options import Settings, engine_option, gathered, limit_options, method_option, threads_option

kernel_options = gathered("settings", Settings, engine_option, method_option, threads_option, limit_options)


@click.command(context_settings={"allow_interspersed_args": False})
@kernel_options
@click.argument("script")
@click.argument("arguments", nargs=-1, type=click.UNPROCESSED)
def run(settings: Settings, script: str, arguments: tuple[str, ...]) -> None:
    """Run the GAP script SCRIPT (- for standard input) with SpechtHom loaded.

    Options go before SCRIPT. All that follows it reaches the script, as the list of strings SpechtArguments.
    A script is a program: it runs with your rights, so read one before you run it.
    """
    from gapbridge.scripts.runner import run_script

    sys.exit(run_script(script, arguments, _kernel(settings)))


@click.command()
@kernel_options
@click.option("--show-setup", is_flag=True, help="Only print the lines that set up a GAP of your own in this way.")
def shell(settings: Settings, show_setup: bool) -> None:
    """Open GAP's prompt with SpechtHom loaded. Leave it with quit;"""
    from gapbridge.scripts.runner import run_shell, setup_lines

    if show_setup:
        click.echo(setup_lines(), nl=False)
    else:
        sys.exit(run_shell(_kernel(settings)))


@click.command()
@kernel_options
def serve(settings: Settings) -> None:
    """Answer the calls of a GAP process on standard input. GAP's SpechtUseKernel starts this."""
    from gapbridge.scripts.server import serve

    serve(_kernel(settings))


def _kernel(settings: Settings) -> dict[str, Any]:
    """The options that were given, as keyword arguments of Hecke."""
    return {name: value for name, value in vars(settings).items() if value is not None}

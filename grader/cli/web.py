"""Commands for handing in through a browser."""

from grader.cli.options import Commands

COMMANDS: Commands = {}

"""Commands for Moodle, Canvas and QTI."""

from grader.cli.options import Commands

COMMANDS: Commands = {}

"""`python -m grader`, for when the `sbornik` script is not on the PATH."""

from grader.cli.main import main

if __name__ == "__main__":
    main()

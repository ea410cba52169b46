"""`python -m grader`, which is the same as the `grader` command."""

from grader.cli.main import main

if __name__ == "__main__":
    main()

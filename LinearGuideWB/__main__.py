"""`python -m LinearGuideWB` is the `linearguide` command."""

import sys

from .cli import main

if __name__ == "__main__":
    sys.exit(main())

import sys

from bunkei.cli import main

if __name__ == "__main__":
    sys.exit(main())

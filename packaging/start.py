"""Set everything up, then open Bearing Desktop or run its tests.

python packaging/start.py [ARGUMENTS]          the window, or any `bearing-desktop` command
python packaging/start.py --test [ARGUMENTS]   the tests; arguments go to pytest
python packaging/start.py --set-up             only the set-up, with the developers' tools
"""

import sys

# Any Python must get as far as this message, so this file keeps to old syntax.
if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit(
        "Bearing Desktop needs Python 3.11 or newer, and this is Python " + sys.version.split()[0] + ".\n"
        "Install a newer one from https://www.python.org/downloads/ and run this command with it."
    )

import checkout

sys.exit(checkout.exit_code_of(lambda: checkout.start(sys.argv[1:])))

import sys

from bearing_desktop.cli import main

sys.exit(main())

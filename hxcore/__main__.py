"""``python -m hxcore``, for where the scripts folder is not on the path."""

from hxcore.cli.main import main

main()

"""What the Makefile runs. None of it is part of the package."""

"""The build of the site and of the README."""

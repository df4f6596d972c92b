"""Package metadata, read from settings.ini so that nbdev and pip share one source."""

from configparser import ConfigParser
from pathlib import Path

from setuptools import find_packages, setup
from setuptools.command.editable_wheel import editable_wheel

parser = ConfigParser()
parser.read("settings.ini", encoding="utf-8")
settings = parser["DEFAULT"]


class EditableWithTools(editable_wheel):
    "`pip install -e` also puts tools/ on the path, where nbdev's commands and Jupyter need it. Wheels leave it out."

    def run(self) -> None:
        self.distribution.packages.append("tools")
        super().run()


setup(
    name=settings["lib_name"],
    version=settings["version"],
    description=settings["description"],
    long_description=Path("README.md").read_text(encoding="utf-8"),
    long_description_content_type="text/markdown",
    keywords=settings["keywords"].split(),
    license="Apache-2.0",
    classifiers=[
        "Intended Audience :: Science/Research",
        "Topic :: Scientific/Engineering :: Mathematics",
        *(f"Programming Language :: Python :: 3.{minor}" for minor in (11, 12, 13, 14)),
    ],
    python_requires=f">={settings['min_python']}",
    packages=find_packages(include=["mlfp_nb", "mlfp_nb.*"]),
    package_data={"mlfp_nb": ["py.typed"], "mlfp_nb.explore": ["js/*"]},
    install_requires=settings["requirements"].split(),
    extras_require={
        key.removesuffix("_requirements"): value.split()
        for key, value in settings.items()
        if key.endswith("_requirements")
    },
    cmdclass={"editable_wheel": EditableWithTools},
    entry_points={"console_scripts": settings["console_scripts"].split()},
)

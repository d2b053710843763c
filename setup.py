"""Builds the compiled kernel. It is not optional: a build that cannot compile it fails."""

from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.errors import CCompilerError, ExecError, PlatformError


class BuildKernel(build_ext):
    def build_extension(self, extension: Extension) -> None:
        try:
            super().build_extension(extension)
        except (CCompilerError, ExecError, PlatformError) as error:
            raise SystemExit(
                f"gapbridge's kernel could not be compiled: {error}\n"
                "It needs a C++ compiler (g++ or clang++) and Python's header files."
            ) from error


kernel = Extension(
    "gapbridge.kernel._kernel",
    ["gapbridge/kernel/_kernel.pyx"],
    depends=sorted(map(str, Path("gapbridge/kernel").glob("*.pxi"))),
    extra_compile_args=["-std=c++17"],
)

setup(ext_modules=cythonize([kernel], build_dir="build"), cmdclass={"build_ext": BuildKernel})

import os
import pathlib
import subprocess

import pytest


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def examples():
    return pathlib.Path(os.environ["GLCP_SOURCE"], "examples")


@pytest.fixture
def program():
    def run(*arguments):
        command = [os.environ["GLCP"], *map(str, arguments)]
        return subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout
    return run


def pytest_configure(config):
    config.addinivalue_line("filterwarnings", "error::glcp.InputWarning")

import multiprocessing
from contextlib import closing
from itertools import count, islice

import pytest

from bunkei.errors import InputError
from bunkei.project.parallel import AHEAD, ordered_map
from bunkei.project.project import Project
from bunkei.project.workspace import Workspace
from helpers import write


@pytest.fixture
def project(tmp_path):
    return Workspace().named(write(tmp_path, "[en:S yes] [ja:S はい];"))


@pytest.mark.parametrize("method", [m for m in multiprocessing.get_all_start_methods() if m != "forkserver"])
def test_an_error_comes_in_its_turn(project, method):
    results = ordered_map(Project.require_category, project, ["S"] * 5 + ["Nope", "S"], 2, start_method=method)
    assert list(islice(results, 5)) == [None] * 5
    with pytest.raises(InputError, match="Nope"):
        next(results)
    assert not multiprocessing.active_children()


def test_an_error_in_the_input_follows_the_results_before_it(project):
    def items():
        yield "S"
        raise InputError("undecodable")

    results = ordered_map(Project.require_category, project, items(), 2)
    assert next(results) is None
    with pytest.raises(InputError, match="undecodable"):
        next(results)


def test_endless_input_is_read_only_a_little_ahead(project):
    numbers = count()
    with closing(ordered_map(Project.require_category, project, ("S" for _ in numbers), 2)) as results:
        assert len(list(islice(results, 200))) == 200
    assert next(numbers) <= 200 + 2 * AHEAD + 2
    assert not multiprocessing.active_children()

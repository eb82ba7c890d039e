"""The compiled search for exact covers, against a plain one."""

import random
from itertools import product

import numpy as np
import pytest

import eaug
from eaug.packing.solvers import seeded_run
from eaug.packing.solvers.cover import rounds
from eaug.packing.solvers.cover.rounds import CoverSearch, invariants


def has_cover(sets, uncovered):
    if not uncovered:
        return True
    line = min(uncovered)
    fitting = [s for s in sets if s <= uncovered]
    return any(has_cover(fitting, uncovered - s) for s in fitting if line in s)


def search_among(sets):
    """A short orbit has some of its seven lines in the same orbit of lines."""
    lines = np.array([(sorted(s) * 7)[:7] for s in sets])
    return CoverSearch(lines, np.array([len(s) for s in sets]), order=7)


def random_sets(source, width, count):
    return [set(source.sample(range(width), 7)) for _ in range(count)]


def planted_cover(source, width):
    lines = source.sample(range(width), width)
    return [set(lines[i : i + 7]) for i in range(0, width, 7)]


def test_a_full_search_finds_a_cover_exactly_if_there_is_one():
    source, answers = random.Random(1), []
    for _ in range(60):
        width = source.choice([14, 21, 21, 22, 28, 62, 63])
        sets = random_sets(source, width, source.randint(1, 150 if width < 62 else 60))
        sets += planted_cover(source, width)[: width // 7] * (source.random() < 0.3)
        found = search_among(sets).round(seed=0)
        taken, used = [line for c in found.places for line in sets[c]], set().union(*sets)
        assert found.is_final
        assert len(taken) == len(set(taken)) > 0
        assert found.is_exact == (set(taken) == used) == has_cover(sets, used)
        answers.append(found.is_exact)
    assert 10 < sum(answers) < 50


def test_trials_find_a_cover_among_many_candidates_and_never_deny_one(monkeypatch):
    sets = random_sets(random.Random(2), 70, 20_000)
    monkeypatch.setattr(rounds, "STEPS_PER_ROUND", 1)
    assert not search_among(sets).round(seed=0).is_final
    monkeypatch.undo()
    found = search_among(sets).round(seed=0)
    assert found.is_exact
    assert sorted(line for c in found.places for line in sets[c]) == list(range(70))


def test_short_orbits_leave_a_number_of_full_lines_that_full_orbits_can_cover():
    """The heavier {0, 1, 2, 40} would leave 13 of the 16 full lines."""
    sets = [{0, 1, 2, 40}, {0, 1, 41}, {42}, *random_sets(random.Random(3), 16, 400)]
    found = search_among(sets).round(seed=0)
    assert found.is_exact
    assert sorted(line for c in found.places for line in sets[c]) == [*range(16), 41, 42]


@pytest.mark.parametrize("p", [2, 3])
def test_the_invariants_span_all_that_brute_force_finds(p):
    source = random.Random(p)
    for count in 1, 3, 5, 9:
        lines = np.array([source.sample(range(8), 7) for _ in range(count)])
        every = {f for f in product(range(p), repeat=8) if not (np.take(f, lines).sum(1) % p).any()}
        basis = invariants(lines, 8, p)
        spanned = [tuple(np.dot(c, basis) % p) for c in product(range(p), repeat=len(basis))]
        assert sorted(spanned) == sorted(every)


def test_a_cover_may_be_extended(monkeypatch):
    monkeypatch.setattr(rounds, "STEPS_PER_ROUND", 2000)
    plain, extended = (
        eaug.build(7, group="127:1", solver="exact-cover", extend=extend)
        for extend in (False, True)
    )
    assert plain.size < extended.size


def test_the_result_depends_on_the_seed_but_not_on_the_cores(monkeypatch):
    monkeypatch.setattr(rounds, "STEPS_PER_ROUND", 2000)

    def planes(cores, seed):
        monkeypatch.setattr(seeded_run, "thread_count", lambda: cores)
        return list(eaug.build(8, group="51:1", solver="exact-cover", seed=seed))

    assert planes(1, 0) == planes(3, 0) != planes(3, 100)


def test_an_interrupted_search_names_the_seed_at_which_it_goes_on(command, monkeypatch, tmp_path):
    monkeypatch.setattr(rounds, "STEPS_PER_ROUND", 2000)

    def interrupted(search, seed):
        if seed == seeded_run.derived(45):
            raise KeyboardInterrupt
        return whole_round(search, seed)

    whole_round = CoverSearch.round
    monkeypatch.setattr(CoverSearch, "round", interrupted)
    options = "--group", "51:1", "--solver", "exact-cover", "--seed", 40, "--json"
    outcome = command("build", 8, "-o", tmp_path / "code.txt", *options)
    assert (outcome.status, outcome.json["next_seed"]) == (130, 45)
    assert eaug.verify(tmp_path / "code.txt").size == outcome.json["size"]


@pytest.mark.parametrize(("v", "group"), [(6, "63:6"), (6, "1:1"), (7, "G16"), (8, "255:8")])
def test_any_group_gives_a_code(v, group, monkeypatch):
    monkeypatch.setattr(rounds, "STEPS_PER_ROUND", 2000)
    monkeypatch.setattr(rounds, "SHORT_ORBITS_PER_ROUND", 200)
    assert eaug.verify(eaug.build(v, group=group, solver="exact-cover")).size > 0

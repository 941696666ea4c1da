"""Mistakes are exceptions, long calls can be stopped, and nothing takes the interpreter down."""
import concurrent.futures
import doctest
import inspect
import itertools
import os
import pathlib
import pickle
import signal
import threading

import numpy as np
import pytest

import glcp


def test_errors_have_their_kind_and_the_librarys_message():
    pathlib.Path("bad.dot").write_text("digraph {\n a -> \n")
    graph = glcp.generate("text", n=10_000)
    for kind, message, call in [
        (FileNotFoundError, "missing.gfa: cannot", lambda: glcp.read("missing.gfa")),
        (OSError, "No space left", lambda: graph.write_lcp("/dev/full")),
        (glcp.Error, "bad.dot:2", lambda: glcp.read("bad.dot")),
        (glcp.Error, "did you mean 'beller'", lambda: graph.lcp(algorithm="beler")),
        (MemoryError, "limit of 1000 bytes", lambda: graph.lcp(memory_limit=1000)),
        (TypeError, "'matcher'; the options are algorithm", lambda: graph.lcp(matcher="scan")),
        (glcp.Error, "2 sources, 1 targets", lambda: glcp.from_edges([0, 1], [1], "ab")),
        (TypeError, "one is nan", lambda: glcp.from_edges([0, 1], [1, 0], ["a", float("nan")])),
        (glcp.Error, "negative", lambda: glcp.from_edges([0], [1], [-1])),
        (glcp.Error, "nodes are 0 to 0", lambda: glcp.from_edges([0], [1], "a", nodes=1)),
        (glcp.Error, "two labels are named '1'", lambda: glcp.from_edges([0, 0], [1, 1], [1, "1"])),
        (glcp.Error, "not in `nodes`", lambda: glcp.from_edges(["a"], ["b"], "x", nodes=["a"])),
        (glcp.Error, "no pseudoforest", graph.parents),
        (IndexError, "no node", lambda: graph.node_names([10**9])),
        (TypeError, "list of queries", lambda: graph.index().batch_matches("ACGT")),
        (TypeError, "not a dict", lambda: graph.index().batch_matches({"name": "ACGT"})),
        (TypeError, "True or False", lambda: graph.lcp("uint8")),
        (TypeError, "cannot pickle", lambda: pickle.dumps(graph)),
        (TypeError, "make a graph", glcp.Graph),
    ]:
        with pytest.raises(kind, match=message):
            call()


@pytest.mark.filterwarnings("ignore")
def test_any_argument_gives_a_result_or_an_exception():
    graph = glcp.from_text("GATTACA")
    index = graph.index()
    odd = [None, -1, 2**70, 1.5, "", "\0", "\udc80", b"\xff", [None], [[1]], [2**64, -1], {}, graph,
           np.arange(6)[::-2], np.zeros((2, 2)), np.array(3), np.ma.masked_all(3, int)]
    calls = [getattr(glcp, name) for name in glcp.__all__]
    calls += [getattr(it, name) for it in (graph, index) for name in dir(it) if name[0] != "_"]
    outcomes = set()
    for call in filter(inspect.isroutine, calls):
        for count in 1, 2, 3:
            for arguments in itertools.product(odd, repeat=min(count, 2)):
                try:
                    call(*arguments, *arguments[:count // 3])
                    outcomes.add("result")
                except (TypeError, ValueError, IndexError, OverflowError, OSError):
                    outcomes.add("exception")
    assert outcomes == {"result", "exception"}
    assert index.matches("TTA", 3).tolist() == [(0, 3, 1)]


def match_a_stalled_pipe():
    """So many reads come first that any thread may be the one that waits."""
    reader, writer = os.pipe()
    feeder = threading.Thread(target=os.write, args=[writer, b">r\nACGT\n" * 300_000], daemon=True)
    feeder.start()
    glcp.from_text("ACGT").index().match_file(f"/dev/fd/{reader}", "out", threads=4)


def test_ctrl_c_stops_a_call_while_other_threads_run():
    unary = glcp.generate("unary", n=3_000_000)
    scan = glcp.generate("random-graph", n=200_000).index(matcher="scan", threads=2)
    os.mkfifo("fifo")
    for endless in [
        lambda: unary.lcp(algorithm="naive"),
        lambda: scan.batch_matching_statistics(["12" * 200_000] * 20),
        lambda: unary.write_lcp(f"/dev/fd/{os.pipe()[1]}"),
        lambda: glcp.read("fifo"),
        match_a_stalled_pipe,
    ]:
        # The timer needs the GIL. It fires again, as one would press the key again.
        has_stopped = threading.Event()

        def press():
            while not has_stopped.wait(0.7):
                signal.pthread_kill(threading.main_thread().ident, signal.SIGINT)

        def interrupt(number, frame):
            if not has_stopped.is_set():
                has_stopped.set()
                raise KeyboardInterrupt

        signal.signal(signal.SIGINT, interrupt)
        timer = threading.Thread(target=press)
        with pytest.raises(KeyboardInterrupt):
            timer.start()
            endless()
        timer.join()
    signal.signal(signal.SIGINT, signal.default_int_handler)


def test_an_exception_in_any_phase_ends_the_call_and_keeps_the_old_file():
    graph = glcp.generate("pangenome", n=3000)
    phases = []
    graph.write_lcp("new", progress=lambda phase, done, total: phases.append(phase))
    assert {"sort", "lcp", "write"} <= set(phases)
    for last in set(phases) - {"start"}:
        def stop(phase, done, total):
            assert graph.nodes > 0
            if phase == last:
                raise LookupError(phase)
        pathlib.Path("old").write_text("old")
        with pytest.raises(LookupError, match=last):
            graph.write_lcp("old", progress=stop)
        assert pathlib.Path("old").read_text() == "old"
    assert sorted(os.listdir()) == ["new", "old"]


def test_threads_and_children_share_a_graph():
    graph = glcp.generate("pangenome", n=400_000, threads=2)
    expected = graph.lcp(verify=True)
    with concurrent.futures.ThreadPoolExecutor(3) as pool:
        running = [pool.submit(graph.lcp) for _ in range(3)]
        child = os.fork()
        if child == 0:
            try:
                os._exit(0 if (graph.lcp().data == expected.data).all() else 1)
            finally:
                os._exit(2)
        assert all((job.result().data == expected.data).all() for job in running)
    assert os.waitpid(child, 0)[1] == 0


def test_the_manuals_examples_print_what_it_says(examples):
    os.symlink(examples, "examples")
    for page in "README.md", "docs/python.md":
        text = (examples.parent / page).read_text().replace("```", "\n")
        test = doctest.DocTestParser().get_doctest(text, {}, page, page, 0)
        failed, attempted = doctest.DocTestRunner().run(test)
        assert attempted > 0 and failed == 0


def test_all_that_is_public_has_a_docstring():
    for owner in glcp, glcp.Graph, glcp.Index:
        for name in dir(owner):
            assert name.startswith("_") or getattr(owner, name).__doc__

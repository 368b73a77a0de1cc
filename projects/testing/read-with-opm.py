"""Prints as JSON what OPM's readers find in a case's files. Arguments: the case, then the parts wanted."""
import json
import sys

from opm.io.ecl import EclFile, EGrid, ERst, ESmry

base = sys.argv[1]


def plain(values):
    return values.tolist() if hasattr(values, "tolist") else list(values)


def summary():
    file = ESmry(base + ".SMSPEC")
    return {key: plain(file[key, True]) for key in file.keys()}


def units():
    file = EclFile(base + ".SMSPEC")
    start = ESmry(base + ".SMSPEC").start_date.isoformat()
    return {"start": start, **dict(zip(file["KEYWORDS"], file["UNITS"]))}


def restart():
    file = ERst(base + ".UNRST")
    names = ("INTEHEAD", "DOUBHEAD", "PRESSURE", "SWAT", "SOIL", "T1F", "ZWEL", "IWEL", "ICON")
    return [
        {"step": step, **{name: plain(file[name, step]) for name in names if (name, step) in file}}
        for step in file.report_steps
    ]


def init():
    file = EclFile(base + ".INIT")
    return {name: plain(file[name]) for name, _, _ in file.arrays}


def grid():
    file = EGrid(base + ".EGRID")
    nx, ny, nz = file.dimension
    return {
        "size": [nx, ny, nz],
        "active": [list(file.ijk_from_active_index(n)) for n in range(file.active_cells)],
        "corners": [file.xyz_from_active_index(n) for n in range(file.active_cells)],
        "volumes": plain(file.cellvolumes()),
    }


PARTS = {part.__name__: part for part in (summary, units, restart, init, grid)}
json.dump({name: PARTS[name]() for name in sys.argv[2:]}, sys.stdout)

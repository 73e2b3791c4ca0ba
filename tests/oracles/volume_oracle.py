#!/usr/bin/python3
"""Independent solution of an isothermal hydrogen volume in static space: packets of photons on straight rays.

    volume_oracle.py SCENARIO.toml --times 10,30 [--batches 1500] > reference.csv

Every photon is accounted for, so fronts and shadows are right; the trace of neutral gas behind them is not. It prints
the plane just above the middle in z, each row with the ionised shares of the whole volume. Needs python3-scipy.
"""
import argparse
import pathlib
import sys
import tomllib

import numpy as np

from oracle import KPC, MYR, cgs

PACKETS = 4096


def shine(place, photons, neutral, cells, depth_per_atom, loss, periodic, random):
    """Takes the packets, from `place` in cells, through the gas, and removes the atoms that they ionise."""
    way = random.normal(size=place.shape)
    way /= np.linalg.norm(way, axis=1)[:, None]
    cell = np.floor(place + 1e-9 * way).astype(int)
    to_face = (cell + (way > 0) - place) / way
    faint = 1e-4 * photons.max()
    while len(cell):
        alive = (photons > faint) & (periodic | ((cell >= 0) & (cell < cells)).all(1))
        cell, way, to_face, photons = cell[alive] % cells, way[alive], to_face[alive], photons[alive]
        rows, axis = np.arange(len(cell)), to_face.argmin(1)
        path, index = to_face[rows, axis], cell @ [1, cells, cells * cells]
        wanted = photons * np.exp(-loss * path / 2) * -np.expm1(-depth_per_atom * neutral[index] * path)
        hit, which = np.unique(index, return_inverse=True)
        demand = np.bincount(which, wanted)
        taken = np.minimum(demand, neutral[hit])
        neutral[hit] -= taken
        halfway = np.exp(-loss * path / 2)
        photons = (photons * halfway - wanted * (taken / (demand + 1e-300))[which]) * halfway
        to_face -= path[:, None]
        to_face[rows, axis] = 1 / np.abs(way[rows, axis])
        cell[rows, axis] += np.where(way[rows, axis] > 0, 1, -1)


def evolve(density, dx, sources, sigma, alpha, times, batches, periodic, free_path=np.inf, ionised=0.0):
    """Yields the neutral fraction by z, y and x at each time.

    A source is x, y and z in cells, its rate and its start.
    """
    random, atoms = np.random.default_rng(1), density.ravel() * dx**3
    neutral, now = atoms * (1 - ionised), 0.0
    for stop in times:
        edges = np.linspace(now, stop, round(batches * (stop - now) / times[-1]) + 1)
        for start, end in zip(edges, edges[1:]):
            sent = sources[:, 3] * np.clip(end - sources[:, 4], 0, end - start)
            chosen = np.searchsorted(np.cumsum(sent), (np.arange(PACKETS) + random.random()) / PACKETS * sent.sum())
            ions = atoms - neutral
            neutral = atoms - ions / (1 + alpha * (end - start) * ions / dx**3)
            shine(sources[chosen, :3], np.full(PACKETS, sent.sum() / PACKETS), neutral, len(density), sigma / dx**2,
                  dx / free_path, periodic, random)
        now = stop
        yield (neutral / atoms).reshape(density.shape)


def points_of(source, folder):
    """Returns x, y, z and the rate of each of a source's points. A catalogue has its places in kpc."""
    if "catalogue" in source:
        return np.loadtxt(folder / source["catalogue"], delimiter=",", skiprows=1) * [KPC, KPC, KPC, 1]
    return [[cgs(source[key]) for key in ("position", "y", "z", "rate")]]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenario")
    parser.add_argument("--times", required=True)
    parser.add_argument("--batches", type=int, default=1500)
    args = parser.parse_args()
    with open(args.scenario, "rb") as file:
        scenario = tomllib.load(file)
    domain, gas, physics = scenario["domain"], scenario["gas"], scenario["physics"]
    cells, times = domain["cells"], [float(t) for t in args.times.split(",")]
    dx = cgs(domain["length"]) / cells
    z, y, x = (np.indices((3 * cells,) * 3) + 0.5) * dx / 3
    density = np.full(x.shape, cgs(gas["ambient"]))
    for clump in gas.get("clump", []):
        squared = (x - cgs(clump["centre"])) ** 2 + (y - cgs(clump["y"])) ** 2 + (z - cgs(clump["z"])) ** 2
        density += cgs(clump["peak"]) * np.exp(-squared / cgs(clump["width"]) ** 2)
    density, x, y = (f.reshape((cells, 3) * 3).mean((1, 3, 5)) for f in (density, x, y))
    folder = pathlib.Path(args.scenario).parent
    if "cube" in gas:
        density += np.load(folder / gas["cube"]).T
    sources = np.array([[*(along / dx for along in point[:3]), point[3], cgs(s.get("on", 0))]
                        for s in scenario["source"] for point in points_of(s, folder)])
    states = evolve(density, dx, sources, cgs(physics["cross_section"]), cgs(physics["recombination"]),
                    [t * MYR for t in times], args.batches, domain.get("periodic", False),
                    cgs(physics.get("mean_free_path", "inf")))
    print("t_Myr,x_kpc,y_kpc,Ntot_cm3,N0_cm3,ionised_volume,ionised_mass")
    for time, neutral in zip(times, states):
        plane = [f[cells // 2].ravel() for f in (x / KPC, y / KPC, density, density * neutral)]
        shares = 1 - neutral.mean(), 1 - np.average(neutral, weights=density)
        np.savetxt(sys.stdout, np.column_stack(np.broadcast_arrays(time, *plane, *shares)), "%.5g", ",")


if __name__ == "__main__":
    main()

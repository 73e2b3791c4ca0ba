#!/usr/bin/python3
"""Independent solution of an isothermal hydrogen slice: a straight ray from every source to every cell centre.

    slice_oracle.py SCENARIO.toml --times 10,30 [--refine 3] [--steps 1500] > reference.csv

Shares no transport with the product. Values are those at the centres of the scenario's cells, taken from a grid
`refine` (odd) times finer. Sources are points inside the slice, or a plane wave from the left. Needs python3-scipy.
"""
import argparse
import sys
import tomllib

import numpy as np
from scipy.sparse import csr_matrix, vstack

from oracle import KPC, MYR, cgs


def path_lengths(origin, x, y, dx):
    """The matrix that turns a field into its integral from `origin` to each cell centre."""
    rows, columns = x.shape
    parts = []
    for row in range(rows):
        across, up = x[row] - origin[0], y[row] - origin[1]
        distance = np.hypot(across, up)
        counts = np.maximum(np.ceil(distance / dx * 1.5).astype(int), 1)
        ray = np.repeat(np.arange(columns), counts)
        share = (np.arange(len(ray)) - np.repeat(np.cumsum(counts) - counts, counts) + 0.5) / counts[ray]
        u = np.clip((origin[0] + share * across[ray]) / dx - 0.5, 0, columns - 1 - 1e-9)
        v = np.clip((origin[1] + share * up[ray]) / dx - 0.5, 0, rows - 1 - 1e-9)
        i, j = u.astype(int), v.astype(int)
        u, v, piece, corner = u - i, v - j, (distance / counts)[ray], j * columns + i
        weights = np.concatenate([piece * w for w in ((1 - u) * (1 - v), u * (1 - v), (1 - u) * v, u * v)])
        cells = np.concatenate([corner, corner + 1, corner + columns, corner + columns + 1])
        parts.append(csr_matrix((weights, (np.tile(ray, 4), cells)), (columns, x.size)))
    return vstack(parts).tocsr()


def solve(scenario, times, refine, steps):
    domain, gas, physics = scenario["domain"], scenario["gas"], scenario["physics"]
    sigma, alpha = cgs(physics["cross_section"]), cgs(physics["recombination"])
    dx = cgs(domain["length"]) / domain["cells"] / refine
    x, y = np.meshgrid(*((np.arange(round(cgs(domain[side]) / dx)) + 0.5) * dx for side in ("length", "height")))
    density = np.full(x.shape, cgs(gas["ambient"]))
    for clump in gas.get("clump", []):
        distance = np.hypot(x - cgs(clump["centre"]), y - cgs(clump["y"]))
        density += cgs(clump["peak"]) * np.exp(-((distance / cgs(clump["width"])) ** 2))

    def beam(source):
        if source.get("position", "left") == "left":
            return cgs(source["flux"]), lambda n: (np.cumsum(n, 1) - n / 2) * dx
        origin = cgs(source["position"]), cgs(source["y"])
        paths = path_lengths(origin, x, y, dx)
        flux = cgs(source["rate"]) / (4 * np.pi * ((x - origin[0]) ** 2 + (y - origin[1]) ** 2 + dx**2 / 12))
        return flux, lambda n: (paths @ n.ravel()).reshape(n.shape)

    beams = [(*beam(s), cgs(s.get("on", 0)), cgs(s.get("off", "inf"))) for s in scenario["source"]]

    def advanced(start, acting, now, dt):
        light = sum(flux * np.exp(-sigma * column(density * acting))
                    for flux, column, on, off in beams if on < now < off)
        down = alpha * density * (1 - acting)
        rate = sigma * light + down + 1e-60
        return down / rate + (start - down / rate) * np.exp(-rate * dt)

    # Short steps after each switch, where fronts are fastest.
    stops = sorted({0.0} | {t * MYR for t in times} | {t for b in beams for t in b[2:] if t < max(times) * MYR})
    neutral = np.ones(x.shape)
    for start, stop in zip(stops, stops[1:]):
        edges = start + (stop - start) * np.linspace(0, 1, steps // (len(stops) - 1) + 1) ** 2
        for now, dt in zip((edges[1:] + edges[:-1]) / 2, np.diff(edges)):
            neutral = advanced(neutral, advanced(neutral, neutral, now, dt / 2), now, dt)
        if any(np.isclose(stop, t * MYR) for t in times):
            fields = x / KPC, y / KPC, density, density * neutral
            kept = [f[refine // 2::refine, refine // 2::refine].ravel() for f in fields]
            yield from zip(np.full(kept[0].size, stop / MYR), *kept)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenario")
    parser.add_argument("--times", required=True)
    parser.add_argument("--refine", type=int, default=3)
    parser.add_argument("--steps", type=int, default=1500)
    args = parser.parse_args()
    with open(args.scenario, "rb") as file:
        rows = list(solve(tomllib.load(file), [float(t) for t in args.times.split(",")], args.refine, args.steps))
    print("t_Myr,x_kpc,y_kpc,Ntot_cm3,N0_cm3")
    np.savetxt(sys.stdout, rows, "%.5g", ",")


if __name__ == "__main__":
    main()

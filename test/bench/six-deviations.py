"""The peer of `stability`: loads a column of phases in seconds, and gives six deviations at octave times."""
import sys

import numpy as np

x = np.loadtxt(sys.argv[1], usecols=1)
m = 1
while m <= (len(x) - 1) // 4:
    second = x[2 * m:] - 2 * x[m:-m] + x[:-2 * m]
    third = second[m:] - second[:-m]
    running = np.concatenate(([0], np.cumsum(second)))
    means = (running[m:] - running[:-m]) / m
    adev, oadev, mdev = (np.sqrt(np.mean(terms**2) / 2) / m for terms in (second[::m], second, means))
    hdev, ohdev = (np.sqrt(np.mean(terms**2) / 6) / m for terms in (third[::m], third))
    print(m, adev, oadev, mdev, mdev * m / np.sqrt(3), hdev, ohdev)
    m *= 2

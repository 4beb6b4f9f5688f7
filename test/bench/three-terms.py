"""The benchmark's peer: loads time, latitude, longitude and height, and sums the three terms. It checks nothing."""
import sys

import numpy as np

t, lat, lon, h = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1, unpack=True)
lat, lon = np.radians(lat), np.radians(lon)
sin = np.sin(lat)
n = 6378137.0 / np.sqrt(1 - 6.69437999014e-3 * sin**2)
r = (n + h) * np.cos(lat)
x, y, z = r * np.cos(lon), r * np.sin(lon), (n * (1 - 6.69437999014e-3) + h) * sin
dt, dx, dy, dz = np.diff(t), np.diff(x), np.diff(y), np.diff(z)
potential = 9.780327 * (1 + 0.0053024 * sin**2) * h * (1 - h / 6371000)
gravity = np.sum((potential[1:] + potential[:-1]) / 2 * dt)
speed = -np.sum((dx**2 + dy**2 + dz**2) / dt) / 2
sagnac = -7.292115e-5 * np.sum(x[:-1] * dy - y[:-1] * dx)
print((gravity + speed + sagnac) * 1e9 / 299792458.0**2)

"""The physical constants that several subjects share."""

GRAVITY_M_S2 = 9.81
WATER_KN_M3 = 9.81
ATMOSPHERE_KPA = 100.0

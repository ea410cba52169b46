# A reverted train for a reduction of about 12, with given modules and the shafts 200 mm apart.
kind: tooth-search
ratio: 1/12
tolerance: 0.003
stages: 2
teeth: [24, 150]
module: [3.125 mm, 2.5 mm]
centre_distance: 200 mm

# Tooth counts for an exact ratio, in two stages of no more than 5 to 1.
kind: tooth-search
ratio: 221/1005
teeth: [10, 100]
stages: 2
stage_limit: 5

# gstat's sequential Gaussian simulation of job A. Arguments: a CSV of x, y, z; cells a side; realizations; neighbours.
suppressPackageStartupMessages({library(sp); library(gstat)})
given <- commandArgs(trailingOnly = TRUE)
samples <- read.csv(given[1])
coordinates(samples) <- ~ x + y
cells <- as.integer(given[2])
grid <- SpatialGrid(GridTopology(rep(500 / cells, 2), rep(1000 / cells, 2), c(cells, cells)))
seconds <- system.time(
  krige(z ~ 1, samples, grid, vgm(1, "Exp", 50), beta = 0, nsim = as.integer(given[3]), nmax = as.integer(given[4]), debug.level = 0)
)[["elapsed"]]
peak <- grep("VmHWM", readLines("/proc/self/status"), value = TRUE)
cat(sprintf('{"seconds": %f, "megabytes": %f}\n', seconds, as.numeric(gsub("[^0-9]", "", peak)) / 1000))

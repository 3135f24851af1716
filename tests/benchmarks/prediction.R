# A careful analyst with gstat: normal scores, the best of three fitted variograms, and ordinary kriging.
# Reads the columns case, x, y, z and held; writes each held sample's predictive quantiles, a row a sample.
suppressMessages({library(sp); library(gstat)})
arguments <- commandArgs(trailingOnly = TRUE)
data <- read.csv(arguments[1])
levels <- (seq_len(as.integer(arguments[3])) - 0.5) / as.integer(arguments[3])
rows <- lapply(split(data, data$case), function(case) {
  known <- case[case$held == 0, ]
  known$score <- qnorm((rank(known$z) - 0.5) / nrow(known))
  sample <- variogram(score ~ 1, ~ x + y, known)
  model <- suppressWarnings(fit.variogram(sample, vgm(c("Exp", "Sph", "Mat")), fit.kappa = c(0.5, 1, 1.5, 2)))
  if (any(model$range < 0)) model <- vgm(0.7, "Exp", max(sample$dist) / 6, 0.3)
  found <- krige(score ~ 1, ~ x + y, known, case[case$held == 1, ], model, debug.level = 0)
  scores <- found$var1.pred + outer(sqrt(found$var1.var), qnorm(levels))
  matrix(approx(known$score, known$z, scores, rule = 2, ties = mean)$y, nrow(scores))
})
write.table(do.call(rbind, rows), arguments[2], row.names = FALSE, col.names = FALSE)

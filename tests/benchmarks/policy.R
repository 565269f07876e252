# Prints the best seconds per solve of policy.c, and the ICU load on day 365.
library(deSolve)
dyn.load("policy.so")
start <- c(66189981, 0, 15, 0, 1, 0, 3, 0, 0, 0)
solve <- function() lsoda(start, 0:365, "policy", NULL, rtol = 1e-6, atol = 1e-6, dllname = "policy", initfunc = NULL)
seconds <- min(replicate(5, system.time(for (i in 1:500) solve())[["elapsed"]])) / 500
cat(seconds, format(solve()[366, 9], digits = 12))

#pragma once

/// x = 100 exp(-k t).
inline constexpr const char* decayText = R"(end 10
parameter k = 0.5 in [0.1, 1]
compartment x = 100
flow loss: x -> = k * x
)";

/// R0 = 3, so the final size z = 1 - exp(-3 z) is 0.94048.
inline constexpr const char* sirText = R"(end 400
parameter beta = 0.3 in [0.2, 0.6]
parameter gamma = 0.1 in [0.05, 0.15]
compartment S = 999999
compartment I = 1 infected
compartment R = 0
let N = S + I + R
flow infection: S -> I = beta * S * I / N
flow recovery: I -> R = gamma * I
observe cases = incidence(infection)
)";

/// R0 = 3 (1 - u), and the endemic equilibrium has S = 1000 / R0.
inline constexpr const char* sisText = R"(end 56
parameter beta = 0.3 in [0, 1]
parameter gamma = 0.1
control u = 0 in [0, 1]
compartment S = 990
compartment I = 10 infected
flow infection: S -> I = (1 - u) * beta * S * I / (S + I)
flow recovery: I -> S = gamma * I
)";

/* policy-control as a compiled model for R's deSolve. */

void policy(int* count, double* t, double* y, double* slope, double* out, int* sizes) {
    const double beta = 0.9519, p = 0.8891, traced = 0.2533, alpha = 0.0326, q = 0.0397;
    const double mu = 2.3e-5, sigma = 1 / 5.2, ms = 1.1e-4;
    const double contacts = beta * (y[4] + 0.5 * y[6]) / (y[0] + y[2] + y[4] + y[6] + y[8]) * y[0];
    slope[0] = mu * 66190000 - contacts + y[1] / 14 - mu * y[0];
    slope[1] = (1 - p) * contacts - (1 / 14.0 + mu) * y[1];
    slope[2] = (1 - q) * p * contacts - (sigma + alpha + mu) * y[2];
    slope[3] = q * p * contacts + alpha * y[2] - (sigma + mu) * y[3];
    slope[4] = 0.2 * sigma * y[2] - (0.3 + ms + mu) * y[4];
    slope[5] = 0.7 * sigma * y[3] + 0.2 * y[4] + traced * y[6] - (0.15 + ms + mu) * y[5];
    slope[6] = 0.8 * sigma * y[2] + 0.3 * sigma * y[3] - (0.13978 + traced + 0.5 * ms + mu) * y[6];
    slope[7] = 0.025 * y[5] - (0.1 + 1.5 * ms + mu) * y[7];
    slope[8] = 0.1 * y[4] + 0.125 * y[5] + 0.13978 * y[6] + 0.1 * y[7] - mu * y[8];
    slope[9] = ms * (y[4] + y[5] + 0.5 * y[6] + 1.5 * y[7]);
}

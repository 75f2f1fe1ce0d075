//! Bounds on the coefficients of the rows of a frame.
//!
//! For a slope s, weigh the term at a distance j from the leading one by 2^(-s j). The weighted sum
//! of the sizes is submultiplicative, so it bounds each coefficient of a product of factors. Series
//! whose coefficients grow geometrically need a slope near their rate, and polynomials need none.

use crate::algebra::data::{Frame, Valuation};
use crate::arithmetic::Poly;
use crate::arithmetic::integer::{self, Integer};
use crate::arithmetic::places::integral::Integral;
use crate::arithmetic::reduction::log_sum;

/// The slopes, as shares of the steepest rise from a leading coefficient.
const SHARES: [f64; 4] = [0.0, 0.25, 0.5, 1.0];

const FEW_TERMS: usize = 4;

/// One logarithm for each slope.
pub type Logs = [f64; SHARES.len()];

pub struct RowSizes<'a, F: Integral> {
    pub frame: &'a Frame<F>,
    pub slopes: Logs,
    pub leads: Vec<Integer>,
    log_norms: Vec<Logs>,
}

/// The distance of each term from the leading one, and the logarithm of its size.
fn profile<F: Integral>(k: &F, kind: Valuation, f: &Poly<F>) -> Vec<(f64, f64)> {
    f.terms(k).map(|(n, c)| (n.abs_diff(kind.of(f)) as f64, k.log_size(c))).collect()
}

fn weighted(profile: &[(f64, f64)], slopes: &Logs) -> Logs {
    let sum = |slope: f64| log_sum(profile.iter().map(|(distance, log)| log - slope * distance));
    // Weights only lower a sum, and that of a few terms by little.
    if profile.len() <= FEW_TERMS || slopes[1] == 0.0 { [sum(0.0); _] } else { slopes.map(sum) }
}

impl<'a, F: Integral> RowSizes<'a, F> {
    pub fn new(k: &F, frame: &'a Frame<F>) -> Self {
        let lead = |f: &Poly<F>| k.coordinates(frame.kind.lead(f))[0].numerator().into_owned();
        let leads: Vec<_> = frame.factors.iter().map(|f| lead(&f.poly)).collect();
        let profiles: Vec<_> =
            frame.factors.iter().map(|f| profile(k, frame.kind, &f.poly)).collect();
        let rises = profiles.iter().zip(&leads).flat_map(|(profile, lead)| {
            let base = integer::log2_above(lead);
            profile.iter().map(move |(distance, log)| (log - base) / distance.max(1.0))
        });
        let steepest = rises.fold(0.0, f64::max);
        let slopes = SHARES.map(|share| share * steepest);
        let log_norms = profiles.iter().map(|profile| weighted(profile, &slopes)).collect();
        Self { frame, slopes, leads, log_norms }
    }

    /// For a polynomial with whole coefficients.
    pub fn log_norms_of(&self, k: &F, f: &Poly<F>) -> Logs {
        if f.is_term() {
            return [k.log_norm(f); _];
        }
        weighted(&profile(k, self.frame.kind, f), &self.slopes)
    }

    /// The leading coefficient of the row of a value, and bounds on its weighted sums.
    pub fn of(&self, n: usize) -> Option<(Integer, Logs)> {
        let (mut lead, mut log_norms) = (Integer::ONE, Logs::default());
        for (index, exponent) in self.frame.values.factor(n)? {
            if !self.leads[index].is_one() {
                lead *= integer::pow(&self.leads[index], exponent);
            }
            for (sum, log_norm) in log_norms.iter_mut().zip(self.log_norms[index]) {
                *sum += log_norm * exponent as f64;
            }
        }
        Some((lead, log_norms))
    }
}

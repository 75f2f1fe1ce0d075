//! Riemann-Roch spaces, by Serre duality.
//!
//! For D ≥ 0, take the [conditions](crate::adjoints) below the conductor plus D. A combination φ of
//! them that vanishes on all regular differentials is ω ↦ Σ Res(f ω) for a function f in L(D). The
//! pairing of f with a basis element e is a rational function of x. Its coefficient of x^(-j-1) at
//! infinity is φ(x^j e) at the places with a finite x if j ≥ 0, and minus that at the others if
//! j < 0. These values of φ are its *moments*.

use crate::adjoints::Layout;
use crate::curve::Curve;
use crate::expansion::Expansion;
use crate::functions::{Fraction, Functions, blocks};
use crate::places::Place;
use arithmetic::Poly;
use arithmetic::matrix::{Matrix, Row};
use germ::plane::Bivariate;
use runtime::error::Result;
use runtime::report;
use runtime::word::{exponent_product, exponent_sum};
use std::ops::Range;

/// The conditions of some orders at a place.
struct Block {
    place: Expansion,
    orders: Range<usize>,
    /// Whether they come from the divisor, and not from the conductor.
    is_pole: bool,
}

impl Curve {
    /// A basis of the functions f with div f + D ≥ 0. For a multiple of one place of degree one,
    /// their pole orders increase.
    pub fn riemann_roch_basis(&self, divisor: &[(Place, isize)]) -> Result<Vec<Fraction>> {
        Ok(self.space(divisor)?.fractions(&self.k, self.projection()))
    }

    pub(crate) fn space(&self, divisor: &[(Place, isize)]) -> Result<Functions> {
        self.genus()?;
        let mut merged: Vec<(&Place, i128)> = Vec::new();
        for (place, n) in divisor {
            runtime::spend(4 * merged.len());
            match merged.iter_mut().find(|known| known.0 == place) {
                Some(known) => known.1 += *n as i128,
                None => merged.push((place, *n as i128)),
            }
        }
        if merged.iter().map(|(place, n)| place.degree as i128 * n).sum::<i128>() < 0 {
            return Ok(Functions { numerators: Vec::new(), denominator: Poly::one(&self.k) });
        }
        let part = |sign: i128| -> Vec<_> {
            let terms = merged.iter().filter(|term| term.1.signum() == sign);
            terms
                .map(|&(place, n)| (place, germ::topology::as_exponent(n.unsigned_abs())))
                .collect()
        };
        let mut space = self.with_poles(&part(1))?;
        for (place, order) in part(-1) {
            self.keep_vanishing(&mut space, place, order)?;
        }
        space.normalize(&self.k);
        Ok(space)
    }

    /// A basis for a divisor that is not negative anywhere.
    fn with_poles(&self, poles: &[(&Place, usize)]) -> Result<Functions> {
        let (k, projection, mut all) = (&self.k, self.projection(), Vec::new());
        // The answer has at least one term for each unit of the degree, and so has each moment.
        let degree = poles
            .iter()
            .fold(0, |sum, (place, n)| exponent_sum(sum, exponent_product(place.degree, *n)));
        k.reserve(degree.saturating_mul(degree));
        for place in self.singular_expansions()? {
            all.push(Block { orders: 0..place.conductor, place, is_pole: false });
        }
        for &(place, order) in poles {
            let place = self.expansions(&place.point, order)?.swap_remove(place.branch);
            all.push(Block {
                orders: place.conductor..place.conductor + order,
                place,
                is_pole: true,
            });
        }
        let (mut denominator, mut growth) = (Poly::one(k), 0);
        for Block { place, orders, .. } in &all {
            if place.is_at_infinity {
                let order = if place.base.is_zero() { usize::MAX } else { place.base.order() };
                growth = growth.max(orders.end.div_ceil(order) + 1);
            } else {
                let factor = place.annihilator(orders.end);
                let common = factor.clone().gcd(k, denominator.clone());
                denominator = denominator.mul(k, &factor.div_rem(k, &common).0);
            }
        }
        // The moments of each basis element are a series from x^-depth to below x^growth.
        let (depth, n) = (denominator.degree(), projection.sheets());
        let (width, mut relations) = ((depth + growth).max(1), Matrix::default());
        let mut numerators = vec![Bivariate::new(vec![denominator.clone()])];
        for block in &all {
            let entries = projection.conditions_on_regular(&block.place, block.orders.clone());
            for (entries, source) in entries.into_iter().zip(self.moments(block, depth, width)) {
                report(|| format!("{} functions found", numerators.len()));
                // A relation among the conditions of the conductor stands for a constant.
                if let Some(moments) =
                    relations.insert(k, Row { entries, source }).filter(|_| block.is_pole)
                {
                    let cleared = |series: Poly| {
                        series.mul(k, &denominator).window(depth..usize::MAX).lowered(depth)
                    };
                    let pairings: Vec<_> =
                        blocks(&moments, width, n).into_iter().map(cleared).collect();
                    numerators.push(projection.function(k, &pairings));
                }
            }
        }
        Ok(Functions { numerators, denominator })
    }

    /// For each condition, `width` moments of each basis element in turn.
    fn moments(
        &self,
        Block { place, orders, .. }: &Block,
        depth: usize,
        width: usize,
    ) -> Vec<Poly> {
        let (k, projection) = (&self.k, self.projection());
        let total = exponent_product(width, projection.sheets());
        if !place.is_at_infinity {
            let column = |i, power| i * width + depth - 1 - power;
            let layout = Layout { width: total, powers: &|_| 0..depth, column: &column };
            return projection.conditions(place, orders.clone(), &layout);
        }
        // The last element over x has a pole. That moment is the constant term, which is free.
        let first = |i| projection.slack(i) + 1;
        let powers =
            |i| first(i).max(0) as usize..(first(i) + (width - depth) as isize).max(0) as usize;
        let column = |i, power| i * width + depth + (power as isize - first(i)) as usize;
        let layout = Layout { width: total, powers: &powers, column: &column };
        let found = projection.conditions(place, orders.clone(), &layout);
        found.into_iter().map(|moments| moments.scaled(k, &k.neg(&k.one()))).collect()
    }

    /// Cuts a space down to the functions that have at least this order at a place.
    fn keep_vanishing(&self, space: &mut Functions, place: &Place, order: usize) -> Result<()> {
        let (k, (residues, series)) = (&self.k, self.series_at(space, place, order)?);
        let mut conditions = series.into_iter().map(|f| residues.flattened(f));
        space.map_rows(k, &mut |rows| {
            let pairs = conditions.by_ref().zip(rows);
            Matrix::kernel(k, pairs.map(|(entries, source)| Row { entries, source }).collect())
        });
        Ok(())
    }
}

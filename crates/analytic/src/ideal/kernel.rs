//! The ideal of a curve that is given by polynomials or rational functions.
//!
//! The monomials are taken in increasing order, and one whose value depends on the earlier ones
//! leads an element of the Gröbner basis (Buchberger and Möller). The monomials outside the leading
//! ideal have as many rays as the curve has degree. Once there are no more, and all monomials off
//! those rays have been seen, no leading monomial is left to find.

use super::monomials::{Monomial, Staircase, degree, dimension, next_degree, parent};
use super::polynomial::{Polynomial, Values};
use arithmetic::matrix::{Matrix, Row};
use arithmetic::specialization::{ATTEMPTS, Given};
use arithmetic::{EXACT, Field, Poly, Series};
use germ::plane::implicit::{equation_of_quotients, implicit_equation};
use runtime::error::{Result, invalid};
use runtime::report;
use runtime::word::exponent_product;
use std::collections::BTreeMap;
use subalgebra::methods::luroth::{Fraction, inner_degree};
use subalgebra::methods::primitive;

/// The reduced Gröbner basis for the graded reverse lexicographic order, by increasing lead, of the
/// union of some curves with as many coordinates.
pub fn equations_of_curve(k: &Field, components: &[Vec<Fraction>]) -> Result<Vec<Polynomial>> {
    let is_constant = |f: &Fraction| f.iter().all(Poly::is_constant);
    if components.iter().any(|coordinates| coordinates.iter().all(is_constant)) {
        return invalid("the coordinates are all constant");
    }
    let (mut distinct, mut curve_degree) = (Vec::new(), 0);
    let mut ideals: Vec<Vec<Polynomial>> = Vec::new();
    for coordinates in components {
        let forms = over_one_denominator(k, coordinates);
        let sheets = sheets(k, &forms);
        let own_degree = forms.iter().map(Poly::degree).max().unwrap_or(0) / sheets;
        let ideal = match &coordinates[..] {
            [f, g] if sheets == 1 && !is_constant(f) => vec![plane_equation(k, [f, g], &forms)?],
            _ => relations(k, &forms, coordinates.len(), own_degree),
        };
        let is_same = |known: &Vec<Polynomial>| {
            known.len() == ideal.len() && known.iter().zip(&ideal).all(|(f, g)| f.equals(k, g))
        };
        if !ideals.iter().any(is_same) {
            ideals.push(ideal);
            distinct.extend_from_slice(coordinates);
            curve_degree += own_degree;
        }
    }
    Ok(match ideals.len() {
        1 => ideals.remove(0),
        _ => relations(k, &over_one_denominator(k, &distinct), components[0].len(), curve_degree),
    })
}

/// For a parameter that runs through the curve once.
fn plane_equation(k: &Field, [f, g]: [&Fraction; 2], forms: &[Poly]) -> Result<Polynomial> {
    let found = match forms[2].is_constant() {
        true => implicit_equation(k, &forms[0], &forms[1])?,
        false => equation_of_quotients(k, f, g),
    };
    let found =
        Polynomial::sum(k, found.terms().into_iter().map(|(x, y, c)| (vec![x, y], c)).collect());
    Ok(found.with_coefficients(&found.coefficients(k).monic(k)))
}

/// The `forms` are the numerators of one component after another, and then their denominator.
fn relations(k: &Field, forms: &[Poly], variables: usize, curve_degree: usize) -> Vec<Polynomial> {
    let lifted = k.specializes().then(|| by_specialization(k, forms, variables, curve_degree));
    lifted.flatten().unwrap_or_else(|| {
        let found = Relations::new(k, forms, variables, curve_degree)
            .expect("the degree is that of the curve");
        found.polynomials(k, &found.tails)
    })
}

/// The numerators over the least common denominator, and then that.
fn over_one_denominator(k: &Field, coordinates: &[Fraction]) -> Vec<Poly> {
    let lcm = |common: Poly, [_, bottom]: &Fraction| {
        let shared = common.clone().gcd(k, bottom.clone());
        common.mul(k, &bottom.clone().div_rem(k, &shared).0)
    };
    let common = coordinates.iter().fold(Poly::one(k), lcm).monic(k);
    let numerator = |[top, bottom]: &Fraction| top.mul(k, &common.clone().div_rem(k, bottom).0);
    coordinates.iter().map(numerator).chain([common.clone()]).collect()
}

/// How often the parameter runs through the curve.
fn sheets(k: &Field, forms: &[Poly]) -> usize {
    if forms[forms.len() - 1].is_constant() {
        return primitive::inner(k, &forms.iter().collect::<Vec<_>>()).degree();
    }
    // The quotients by this one generate the same field, and have no pole at 0.
    let unit = forms.iter().find(|f| f.has(0)).expect("the forms are coprime");
    let quotient = |f: &Poly| {
        let common = f.clone().gcd(k, unit.clone());
        [f, unit].map(|part| part.clone().div_rem(k, &common).0)
    };
    let quotients = forms.iter().map(quotient).filter(|f| !f.iter().all(Poly::is_constant));
    inner_degree(k, &quotients.collect::<Vec<_>>())
}

struct Relations {
    /// The monomials with independent values.
    standard: Vec<Monomial>,
    leads: Vec<Monomial>,
    /// For each lead, the coefficients of the standard monomials in its relation.
    tails: Vec<Poly>,
}

impl Relations {
    /// `None` if the curve has a lower degree, as it may at a specialisation.
    fn new(k: &Field, forms: &[Poly], variables: usize, curve_degree: usize) -> Option<Self> {
        let (denominator, numerators) = forms.split_last()?;
        // The terms of the values on the components take turns in a row.
        let count = numerators.len() / variables;
        let spread = |f: &Poly| f.map_exponents(k, &|n| exponent_product(n, count));
        let as_row = |value: &[Poly]| match value {
            [only] => only.clone(),
            _ => value.iter().rfold(Poly::zero(), |row, f| spread(f).sub(k, &row.shifted(1))),
        };
        let mut found = Self { standard: Vec::new(), leads: Vec::new(), tails: Vec::new() };
        let (mut span, mut level) = (Matrix::default(), vec![vec![0; variables]]);
        let (mut earlier, mut last_degree) = (BTreeMap::<Monomial, Vec<Poly>>::new(), usize::MAX);
        for current in 0.. {
            report(|| format!("{} equations up to degree {current}", found.leads.len()));
            let (mut values, known) = (BTreeMap::new(), found.leads.len());
            for monomial in level {
                let value = parent(&monomial).map_or(vec![Poly::one(k); count], |(i, lower)| {
                    let factors = earlier[&lower].iter().zip(numerators.chunks(variables));
                    factors.map(|(f, component)| f.mul(k, &component[i])).collect()
                });
                if let Some(relation) =
                    span.insert(k, Row::numbered(k, as_row(&value), found.standard.len()))
                {
                    found.tails.push(relation.window(0..found.standard.len()));
                    found.leads.push(monomial);
                } else {
                    values.insert(monomial.clone(), value);
                    found.standard.push(monomial);
                }
            }
            let is_new = found.leads.len() > known || current == 0;
            if is_new && dimension(&found.leads.iter().collect::<Vec<_>>(), variables) <= 1 {
                let staircase = Staircase::new(&found.leads, variables);
                (staircase.rays >= curve_degree).then_some(())?;
                last_degree =
                    if staircase.rays == curve_degree { staircase.top } else { usize::MAX };
            }
            if current >= last_degree {
                break;
            }
            // Every value is taken over the power of the denominator that the next degree has.
            if !denominator.is_constant() {
                let denominator = &spread(denominator);
                for mut row in std::mem::take(&mut span).into_rows() {
                    row.entries = row.entries.mul(k, denominator);
                    span.insert(k, row);
                }
            }
            level =
                next_degree(&found.standard[found.standard.len() - values.len()..], &found.leads);
            earlier = values;
        }
        Some(found)
    }

    fn polynomials(&self, k: &Field, tails: &[Poly]) -> Vec<Polynomial> {
        let polynomial = |(lead, tail): (&Monomial, &Poly)| {
            let terms = tail.terms().map(|(n, c)| (self.standard[n].clone(), c.into_owned()));
            Polynomial::sum(k, terms.chain([(lead.clone(), k.one())]).collect())
        };
        self.leads.iter().zip(tails).map(polynomial).collect()
    }
}

/// Monomials that are independent at a specialisation are independent. So relations with the leads
/// that it shows are the basis, if they vanish on the curve.
fn by_specialization(
    k: &Field,
    forms: &[Poly],
    variables: usize,
    curve_degree: usize,
) -> Option<Vec<Polynomial>> {
    let given = Given::faithful(forms.iter().map(|f| (f, EXACT)));
    let relations = |k: &Field, forms: Vec<Series>| {
        Relations::new(
            k,
            &forms.into_iter().map(|f| f.poly).collect::<Vec<_>>(),
            variables,
            curve_degree,
        )
    };
    let (denominator, numerators) = forms.split_last()?;
    let components: Vec<_> = numerators
        .chunks(variables)
        .map(|list| [list, std::slice::from_ref(denominator)].concat())
        .collect();
    let mut values: Vec<_> = components.iter().map(|forms| Values::new(k, forms, EXACT)).collect();
    let mut vanishes = |f: &Polynomial| {
        // The last form is the denominator, which makes the polynomial homogeneous.
        let mut whole = f.coefficients(k);
        whole.normalize(k, whole.degree());
        let mut form = f.with_coefficients(&whole);
        let is_needed = usize::from(!denominator.is_constant());
        form.terms.iter_mut().for_each(|(a, _)| a.push(is_needed * (f.degree() - degree(a))));
        values.iter_mut().all(|values| values.of(&form).is_zero())
    };
    k.images(&given).take(ATTEMPTS).find_map(|(finite, images)| {
        let first = relations(&finite, images)?;
        let job = |k: &Field, images| {
            let found = relations(k, images).filter(|found| found.leads == first.leads)?;
            Some(found.tails.into_iter().map(Series::from).collect())
        };
        let prove = &mut |tails: &[Poly]| {
            Some(first.polynomials(k, tails)).filter(|all| all.iter().all(&mut vanishes))
        };
        if first.leads.is_empty() { Some(Vec::new()) } else { k.guess(&given, &job, prove) }
    })
}

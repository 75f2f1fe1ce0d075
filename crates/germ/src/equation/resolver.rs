//! Follows the sides of Newton polygons until each branch is smooth and alone.

use super::polygon::{
    Corner, {self},
};
use super::substitution::{Strip, Substitution};
use crate::plane::bivariate::Term;
use crate::plane::common_factor::is_repeated_at_origin;
use crate::plane::twist::Root;
use arithmetic::extension::Extension;
use arithmetic::factor::{SeparablePart, separable_parts};
use arithmetic::{EXACT, Field, Poly, Scalar};
use runtime::error::{Error, Result, invalid};
use runtime::word::exponent_product;
use runtime::{report, spend};
use std::borrow::Cow;

/// What a resolution is for.
#[derive(Clone, Copy)]
pub enum Purpose<'a> {
    /// It needs gcds only, and no field for a simple root.
    Counting,
    /// It fails at the first sign of a second branch, and so it never extends the field.
    OneBranch,
    /// It factors, so that each class of branches is one orbit and has its field. Over a field that
    /// was made to split the classes, it has guesses at the roots of the sides.
    Parametrizing(Option<&'a [Scalar]>),
}

/// A class of conjugate points that branches pass through.
pub struct Step {
    pub previous: Option<usize>,
    pub weights: [usize; 2],
    /// The points in the class, over each point of the previous one.
    pub copies: usize,
    /// [Raised](Field::raised) to any tower. It is missing where it was not needed.
    pub substitution: Option<Substitution>,
}

/// A step whose points each have one smooth branch, which crosses the exceptional divisor.
pub struct Leaf {
    pub step: usize,
    pub field: Field,
}

pub struct Resolution {
    pub steps: Vec<Step>,
    pub leaves: Vec<Leaf>,
}

impl Resolution {
    /// The numbers of the steps to a leaf, from the first.
    pub fn path(&self, leaf: &Leaf) -> Vec<usize> {
        let back = std::iter::successors(Some(leaf.step), |&step| self.steps[step].previous);
        let mut path: Vec<_> = back.inspect(|_| spend(4)).collect();
        path.reverse();
        path
    }
}

impl Purpose<'_> {
    fn not_reduced(self) -> Error {
        Error::Invalid(match self {
            Self::OneBranch => "the germ is not reduced at the origin".into(),
            _ => "the germ is not reduced: a repeated factor passes through the point".into(),
        })
    }

    /// Takes note that the germ has at least this many distinct branches.
    fn admit(self, branches: usize) -> Outcome<()> {
        let refusal =
            || invalid("the germ has several branches at the origin").map_err(Halt::Failed);
        if matches!(self, Self::OneBranch) && branches > 1 { refusal() } else { Ok(()) }
    }
}

/// A repeated factor can give steps without end, even with no term cut off. The search for one
/// takes time with the degree, so it waits until the strict transforms have had this many terms,
/// or powers of X, for each degree.
const PATIENCE: usize = 16;

pub fn resolve(k: &Field, terms: &[Term], purpose: Purpose) -> Result<Resolution> {
    let degrees = || terms.iter().map(|term| term.0 + term.1);
    match degrees().min() {
        None => return invalid("the polynomial is zero"),
        Some(0) if matches!(purpose, Purpose::OneBranch) => {
            return invalid("the curve does not pass through the origin");
        }
        Some(0) => return invalid("the curve does not pass through the point"),
        Some(_) => {}
    }
    let mut patience = degrees().max().map(|degree| degree.saturating_mul(PATIENCE));
    let (strip, mut spare) = (Strip { terms: terms.to_vec(), precision: EXACT }, 2);
    loop {
        let found = Resolution { steps: Vec::new(), leaves: Vec::new() };
        let mut search = Search { purpose, spare, found, patience };
        match search.explore(k, strip.clone(), None) {
            Ok(()) => return Ok(search.found),
            Err(Halt::Failed(error)) => return Err(error),
            Err(Halt::Short) => {}
        }
        if patience.take_if(|terms| search.patience == Some(0) || spare >= *terms).is_some()
            && is_repeated_at_origin(k, terms)
        {
            return Err(purpose.not_reduced());
        }
        spare = exponent_product(spare, 2);
        report(|| {
            format!("{} points blown up, precision raised to {spare}", search.found.steps.len())
        });
    }
}

enum Halt {
    /// The known terms do not show the polygon, or patience has run out.
    Short,
    Failed(Error),
}

type Outcome<T> = std::result::Result<T, Halt>;

/// A strict transform and the step that led to it.
type Open = (Strip, Option<usize>);

struct Search<'a> {
    purpose: Purpose<'a>,
    /// A strict transform that meets the divisor m times is cut at X^(m `spare`).
    spare: usize,
    found: Resolution,
    /// The terms that are left before a search for a repeated factor, if that is still to come.
    patience: Option<usize>,
}

/// A side of a polygon, and how its polynomial holds the factor that is followed.
struct Side<'a> {
    strip: &'a Strip,
    previous: Option<usize>,
    weights: [usize; 2],
    inseparability: usize,
    /// That of each root over the algebraic closure.
    multiplicity: usize,
}

impl Search<'_> {
    /// Only an extension recurses, since steps may be many.
    fn explore(&mut self, k: &Field, strip: Strip, previous: Option<usize>) -> Outcome<()> {
        let mut open = vec![(strip, previous)];
        while let Some((strip, previous)) = open.pop() {
            self.patience = self.patience.map(|terms| terms.saturating_sub(strip.terms.len()));
            if self.patience == Some(0) {
                return Err(Halt::Short);
            }
            let corners = self.polygon(k, &strip, previous)?;
            for pair in corners.windows(2) {
                let weights = polygon::weights(pair[0], pair[1]);
                let side = polygon::side_polynomial(k, &strip.terms, weights, pair[1]);
                let parts = separable_parts(k, side);
                self.purpose.admit(parts.iter().map(|part| part.factor.degree()).sum())?;
                for SeparablePart { factor, inseparability, exponent } in parts {
                    let multiplicity = inseparability * exponent;
                    let side =
                        Side { strip: &strip, previous, weights, inseparability, multiplicity };
                    self.follow(k, &side, factor, &mut open)?;
                }
            }
        }
        Ok(())
    }

    /// The corners. A branch that the polygon leaves along an axis becomes a leaf.
    fn polygon(
        &mut self,
        k: &Field,
        strip: &Strip,
        previous: Option<usize>,
    ) -> Outcome<Vec<Corner>> {
        let corners = polygon::corners(&strip.terms);
        if k.is_tower() {
            // A corner must be one in every field of the tower.
            corners.iter().for_each(|corner| drop(k.inv(corner.1)));
        }
        let corners: Vec<Corner> = corners.into_iter().map(|corner| corner.0).collect();
        let (first, last) = (corners[0], corners[corners.len() - 1]);
        // Each side has branches, and so has each axis that the polygon does not reach.
        let count = corners.len() - 1 + usize::from(first[0] > 0) + usize::from(last[1] > 0);
        if strip.precision == EXACT {
            self.purpose.admit(count)?;
        }
        if first[0] > 1 || (last[1] > 1 && strip.precision == EXACT) {
            return Err(Halt::Failed(self.purpose.not_reduced()));
        } else if last[1] > 1 {
            return Err(Halt::Short);
        }
        let beyond = |pair: Option<&[Corner]>, moved: usize| {
            let side = pair.map(|pair| polygon::weights(pair[0], pair[1]));
            let mut weights = [1, 1];
            weights[moved] += side.map_or(0, |side| side[moved] / side[1 - moved]);
            Substitution::at_axis(k, weights, moved)
        };
        let axes = [
            (first[0] == 1).then(|| beyond(corners.windows(2).next(), 0)),
            (last[1] == 1).then(|| beyond(corners.windows(2).next_back(), 1)),
        ];
        if axes[1].as_ref().is_some_and(|axis| strip.precision - last[0] <= axis.weights[1]) {
            return Err(Halt::Short);
        }
        self.purpose.admit(count)?;
        for axis in axes.iter().flatten() {
            let step = self.record(k, previous, axis, 1);
            self.found.leaves.push(Leaf { step, field: k.clone() });
        }
        Ok(corners)
    }

    fn record(
        &mut self,
        k: &Field,
        previous: Option<usize>,
        substitution: &Substitution,
        copies: usize,
    ) -> usize {
        let (weights, substitution) =
            (substitution.weights, Some(substitution.map(|c| k.raised(c))));
        self.found.steps.push(Step { previous, weights, copies, substitution });
        self.found.steps.len() - 1
    }

    /// Goes on at all roots of a separable factor.
    fn follow(
        &mut self,
        k: &Field,
        side: &Side,
        separable: Poly,
        open: &mut Vec<Open>,
    ) -> Outcome<()> {
        let Side { previous, weights, .. } = *side;
        let mut factors = match self.purpose {
            Purpose::Parametrizing(_) if separable.degree() == 1 => vec![separable],
            Purpose::Parametrizing(None) => k.factors(&separable).map_err(Halt::Failed)?,
            Purpose::Parametrizing(Some(guesses)) => {
                k.factors_after_guesses(separable, guesses).map_err(Halt::Failed)?
            }
            _ if side.multiplicity > 1 => vec![separable],
            _ => {
                let (step, copies) = (self.found.steps.len(), separable.degree());
                self.found.steps.push(Step { previous, weights, copies, substitution: None });
                self.found.leaves.push(Leaf { step, field: k.clone() });
                return Ok(());
            }
        };
        while let Some(factor) = factors.pop() {
            if factor.degree() == 1 {
                let root = k.neg(&factor.coefficient(0));
                open.extend(self.step(k, side, root, 1)?);
                continue;
            }
            let before = (self.found.steps.len(), self.found.leaves.len());
            let tower = k.adjoin(factor.clone());
            match tower.unless_split(|| self.extend(k, &tower, side, factor.degree())) {
                Ok(outcome) => outcome?,
                Err(divisor) => {
                    self.found.steps.truncate(before.0);
                    self.found.leaves.truncate(before.1);
                    factors.extend([factor.div_rem(k, &divisor).0, divisor]);
                }
            }
        }
        Ok(())
    }

    /// Goes on at the root of a tower over `k`.
    fn extend(&mut self, k: &Field, tower: &Extension, side: &Side, copies: usize) -> Outcome<()> {
        let terms = side.strip.terms.iter().map(|(x, y, c)| (*x, *y, k.raised(c))).collect();
        let strip = &Strip { terms, precision: side.strip.precision };
        let Side { previous, weights, inseparability, multiplicity, .. } = *side;
        let side = Side { strip, previous, weights, inseparability, multiplicity };
        let k = &tower.clone().into();
        match self.step(k, &side, tower.root(), copies)? {
            Some((strip, step)) => self.explore(k, strip, step),
            None => Ok(()),
        }
    }

    /// The strict transform at a root of the factor, unless it is a leaf.
    fn step(
        &mut self,
        k: &Field,
        side: &Side,
        root: Scalar,
        copies: usize,
    ) -> Outcome<Option<Open>> {
        let Side { inseparability, multiplicity, .. } = *side;
        // In a product of finite fields the search for a p-th root can be long, and a twist is free.
        let root = match self.purpose {
            Purpose::Counting if k.is_tower() && k.is_finite() => {
                Root::by_twisting(root, inseparability)
            }
            _ => Root::of(k, root, inseparability),
        };
        let mut strip = Cow::Borrowed(side.strip);
        if root.twists() && matches!(self.purpose, Purpose::Parametrizing(_)) {
            let cause = "a branch is defined only over an inseparable extension of the field";
            return invalid(cause).map_err(Halt::Failed);
        } else if root.twists() {
            root.twist_terms(k, &mut strip.to_mut().terms);
        }
        let substitution = Substitution::at_root(k, side.weights, &root.value);
        let step = self.record(k, side.previous, &substitution, copies);
        if multiplicity == 1 {
            self.found.leaves.push(Leaf { step, field: k.clone() });
            return Ok(None);
        }
        let cap = self.spare.saturating_mul(multiplicity).min(EXACT - 1);
        Ok(Some((substitution.apply(k, &strip, cap), Some(step))))
    }
}

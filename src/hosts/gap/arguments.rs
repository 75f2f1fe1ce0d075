//! The types that an operation may take as arguments, and how each is read from GAP.

use super::object::{List, Obj};
use super::read::{
    malformed, {self},
};
use super::results::{Results, Role, shared};
use arithmetic::parameter_field::ParameterField;
use arithmetic::{Field, Integer, Poly, Scalar, integer};
use family::Question;
use germ::plane::Bivariate;
use germ::plane::bivariate::Term;
use runtime::error::Result;
use runtime::sorting::Arrange;
use runtime::{reserve, spend};
use std::iter::once;
use std::sync::Arc;
use subalgebra::questions::subduction::Precision;
use subalgebra::{Algebra, Generator, Valuation};

/// The entries of a list that have not been read yet, and the field of their coefficients.
pub struct Arguments<'a> {
    pub k: &'a Field,
    list: List,
    position: usize,
    /// The series that came with a curve's branches, for its question to take.
    pub more_series: Vec<Generator>,
    /// Those of the curve that the call is about, if they are kept.
    pub results: Option<&'a Results>,
}

impl<'a> Arguments<'a> {
    pub fn new(k: &'a Field, list: List) -> Self {
        Self { k, list, position: 0, more_series: Vec::new(), results: None }
    }

    pub fn with(self, results: Option<&'a Results>) -> Self {
        Self { results, ..self }
    }

    /// The algebra of the first `count` series of a list, which `make` builds unless it is kept.
    pub fn algebra(
        &self,
        role: Role,
        (kind, series, count): (Valuation, List, usize),
        make: fn(&Field, Valuation, Vec<Generator>) -> Result<Algebra>,
    ) -> Result<KeptAlgebra> {
        let is_local = Some(Obj::boolean(kind == Valuation::Local));
        let mut arguments = once(is_local).chain((0..count).map(|index| series.get(index)));
        shared(self.results, role, &mut arguments, &|| {
            make(self.k, kind, read::generators(self.k, series, 0..count)?)
        })
    }

    /// A valuation, a list of series and its length.
    fn generators(&mut self) -> Result<(Valuation, List, usize)> {
        let (kind, series) = (self.read()?, read::list(self.object()?)?);
        Ok((kind, series, series.len()))
    }

    pub fn read<T: Argument<'a>>(&mut self) -> Result<T> {
        T::read(self)
    }

    pub fn object(&mut self) -> Result<Obj> {
        self.position += 1;
        read::entry(self.list, self.position - 1)
    }

    pub fn left(&self) -> usize {
        self.list.len().saturating_sub(self.position)
    }
}

pub trait Argument<'a>: Sized {
    /// Takes as many entries as stand for one value. For most types that is one.
    fn read(given: &mut Arguments<'a>) -> Result<Self>;
}

macro_rules! arguments {
    ($($type:ty = |$given:ident| $value:expr;)*) => {$(
        impl<'a> Argument<'a> for $type {
            fn read($given: &mut Arguments<'a>) -> Result<Self> {
                $value
            }
        }
    )*};
}

arguments! {
    // These four take no entry. The first two are the field of the call.
    &'a Field = |given| Ok(given.k);
    &'a ParameterField = |given| match given.k {
        Field::Parameters(k) => Ok(k),
        _ => Err(malformed("the field")),
    };
    Rest<'a> = |given| Ok(Rest { more_series: Vec::new(), ..*given });
    MoreSeries = |given| Ok(Self(std::mem::take(&mut given.more_series)));

    Obj = |given| given.object();
    usize = |given| read::size(given.object()?);
    Integer = |given| given.object()?.as_integer().ok_or_else(|| malformed("an integer"));
    String = |given| given.object()?.as_string().ok_or_else(|| malformed("a string"));
    Poly = |given| read::poly(given.k, given.object()?);
    Generator = |given| read::generator(given.k, given.object()?);
    Indeterminates = |given| given.read().map(Self);
    Plane = |given| if given.left() == 0 { Ok(Self(XY)) } else { given.read().map(Self) };

    // `true` stands for the local case.
    Valuation = |given| Ok(match given.object()? {
        local if local == Obj::boolean(true) => Valuation::Local,
        _ => Valuation::Global,
    });
    // A valuation and the generators.
    KeptAlgebra = |given| {
        let generators = given.generators()?;
        given.algebra(Role::Algebra, generators, Algebra::new)
    };
    StoredAlgebra = |given| {
        let basis = given.generators()?;
        Ok(Self { algebra: given.algebra(Role::StoredAlgebra, basis, Algebra::from_basis)? })
    };

    // A number, `true` for the default, or `false` for as much of it as the input has.
    Precision = |given| Ok(match given.object()? {
        entry if entry == Obj::boolean(true) => Precision::Default,
        entry if entry == Obj::boolean(false) => Precision::Available,
        entry => Precision::Given(read::size(entry)?),
    });
    SignedValue = |given| match given.object()? {
        n if n.as_integer().is_some_and(|n| integer::is_negative(&n)) => Ok(Self(None)),
        n => Ok(Self(Some(read::size(n)?))),
    };

    Bound = |given| match given.object()? {
        entry if entry == Obj::fail() => Ok(Self(None)),
        entry => Ok(Self(Some(read::size(entry)?))),
    };

    Question = |given| match given.read::<String>()?.as_str() {
        "local" => Ok(Self::LocalSemigroup),
        "global" => Ok(Self::GlobalSemigroup),
        "differentials" => Ok(Self::Differentials),
        _ => Err(malformed("the question")),
    };

    // GAP's monomials, their coefficients, and the number of y.
    PlaneTerms = |given| {
        let (monomials, coefficients, y) = (given.object()?, given.object()?, given.read()?);
        Ok(Self { terms: read::plane_terms(given.k, monomials, coefficients, y)?, y })
    };
}

/// A list. One of objects would hide them from GAP's collector, so `T` must not be `Obj`.
impl<'a, T: Argument<'a>> Argument<'a> for Vec<T> {
    fn read(given: &mut Arguments<'a>) -> Result<Self> {
        let mut entries = Arguments::new(given.k, read::list(given.object()?)?);
        let length = entries.left();
        reserve::<T>(length);
        let mut all = Vec::with_capacity(length);
        while entries.position < length {
            spend(4);
            all.push(entries.read()?);
        }
        Ok(all)
    }
}

impl<'a, T: Argument<'a>, const N: usize> Argument<'a> for [T; N] {
    fn read(given: &mut Arguments<'a>) -> Result<Self> {
        given.read::<Vec<T>>()?.try_into().map_err(|_| malformed("a list"))
    }
}

/// The arguments that are left, for a function that reads them itself.
pub type Rest<'a> = Arguments<'a>;

/// The series that follow the coordinates of the branches in their list.
pub struct MoreSeries(pub Vec<Generator>);

impl MoreSeries {
    /// Where they stand for elements of the field.
    pub fn constants(&self) -> Vec<Scalar> {
        self.0.iter().map(|c| c.top().coefficient(0)).collect()
    }
}

/// An algebra that has its results from earlier calls on the same curve object.
pub type KeptAlgebra = Arc<Algebra>;

/// The algebra of a working basis that an earlier call gave, which needs no search.
pub struct StoredAlgebra {
    pub algebra: KeptAlgebra,
}

/// The numbers of the indeterminates for an answer.
pub struct Indeterminates(Vec<usize>);

impl Indeterminates {
    pub fn exactly(&self, count: usize) -> Result<&[usize]> {
        if self.0.len() == count {
            Ok(&self.0)
        } else {
            Err(malformed("the list of indeterminates"))
        }
    }
}

/// The indeterminates of an answer in the plane, where the input does not name them.
pub const XY: [usize; 2] = [1, 2];

/// The numbers of the two indeterminates for an answer, which may be left out.
pub struct Plane(pub [usize; 2]);

/// A value to find an element for. `None` if it is negative.
pub struct SignedValue(Option<usize>);

impl SignedValue {
    pub fn element<T>(self, find: impl FnOnce(usize) -> Result<Option<T>>) -> Result<Option<T>> {
        self.0.map_or(Ok(None), find)
    }
}

/// A natural number, or `None` for infinity.
pub struct Bound(pub Option<usize>);

/// A plane equation.
pub struct PlaneTerms {
    pub terms: Vec<Term>,
    /// The number of its second indeterminate.
    pub y: usize,
}

impl PlaneTerms {
    pub fn dense(self, k: &Field) -> Bivariate {
        Bivariate::from_terms(k, self.terms)
    }

    /// The methods for germs rely on distinct monomials.
    pub fn distinct(self) -> Result<Vec<Term>> {
        // GAP's order is by the degree, and then by the exponent of the lower indeterminate.
        let ascend = |key: fn(&Term) -> (usize, usize)| {
            self.terms.is_sorted_by(|first, second| key(first) < key(second))
        };
        if !ascend(|term| (term.0 + term.1, term.0)) && !ascend(|term| (term.0 + term.1, term.1)) {
            let mut monomials: Vec<_> = self.terms.iter().map(|term| (term.0, term.1)).collect();
            monomials.arrange_by(Ord::cmp);
            if !monomials.is_sorted_by(|first, second| first < second) {
                return Err(malformed("a polynomial"));
            }
        }
        Ok(self.terms)
    }
}

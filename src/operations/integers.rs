//! Functions of integers alone.

use arithmetic::Integer;
use germ::infinity::delta;
use semigroup::presentation;

operations! {
    section "Functions of integers";

    kernel "kernel binomials" (values: Vec<usize>) = presentation::kernel_binomials(&values)?;
    gap KernelBinomials(Integers) on VALUES;
    /// A minimal generating set of the kernel of X_i -> x^values[i], for positive values.
    c rsv_binomials_new(count: usize, values[count]: usize) -> (out: Binomials) =
        kernel_binomials(&values)?;

    kernel "is delta sequence" (terms: Vec<Integer>) = delta::is_delta_sequence(&terms);
    gap IsDeltaSequence(Integers) on VALUES | DELTA_SEQUENCE;
    /// Whether these are r_0, ..., r_h of a curve with one place at infinity.
    c rsv_plane_is_delta_sequence(count: usize, terms[count]: usize) -> (result: bool) =
        plane_curves::is_delta_sequence(terms)?;

    kernel "delta curve" (terms: Vec<usize>) =
        write::bivariate(Q, &delta::associated_curve(&terms)?, &XY);
    gap CurveAssociatedToDeltaSequence(Integers) on DELTA_SEQUENCE;
    /// Such a curve over Q, in x and then y.
    c rsv_plane_curve_with_delta_sequence(count: usize, terms[count]: usize)
        -> (out: Multivariate) = plane_curves::curve_with_delta_sequence(&terms)?;

    kernel "delta sequences" (conductor: usize) = delta::with_conductor(conductor);
    gap DeltaSequencesWithFrobeniusNumber(Integer) on DELTA_SEQUENCE;
    /// The delta-sequences whose semigroup has this conductor, in lexicographic order.
    c rsv_plane_delta_sequences_with_conductor(conductor: usize) -> (out: Table) =
        plane_curves::delta_sequences_with_conductor(conductor)?;

    kernel "indeterminates" (monomials: Obj) = read::indeterminates(monomials)?;
}

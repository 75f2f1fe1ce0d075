//! The table of operations: what each computes, and under which names the hosts offer it.
//! `doc/internals/adding-a-function.md` is the recipe for a new row.
//!
//! Each file is a topic. A row is a few lines, each of which starts with its kind:
//!
//! ```text
//! question "name" (curve, n: usize) = answer;     asks a local curve, however that is given
//! kernel "name" (k: &Field, f: Poly) = answer;    any other operation of the GAP module
//!
//! gap Name(Curve, Value) on LOCAL;    a call of a public GAP function, in the words of calls.rs
//! gap Name:form(Curve) on LOCAL;      a further way to call it
//! method Name(Algebra) on LOCAL;      a call of another package's function, which no worker offers
//! setting Name;                       a function that computes nothing
//!
//! c rsv_name(count: usize, values[count]: usize) -> (result: bool) = answer;
//!                                     a C function, whose doc comment goes into the header
//! plain rsv_name(n: usize) = action;  one that has no status, in the types that C passes
//! section "Title";                    a heading in the header
//! ```
//!
//! A question may end in `, rust name -> Type` for a method of `LocalRing`, and then in
//! `, c rsv_name` for a C function. Its doc comment serves both.
//!
//! Arguments and answers cross by their types: see `Argument` and `Reply` in `hosts/gap`, and
//! `Input` and `Output` in `hosts/c`. An answer may use `?`. A released line never changes its
//! names, arguments or answer, since saved workspaces and compiled programs call the newest build.

// The topics import from the core what the GAP module needs.
#![cfg_attr(not(feature = "gap"), allow(unused_imports))]

/// Hands the lines of a topic to each host, which picks those of its own kinds.
macro_rules! operations {
    ($($lines:tt)*) => {
        #[cfg(feature = "gap")]
        split_lines!(crate::hosts::gap::table::topic, $($lines)*);
        #[cfg(not(feature = "gap"))]
        split_lines!(crate::hosts::c::table::topic, $($lines)*);
        #[cfg(not(feature = "gap"))]
        split_lines!(crate::hosts::rust::table::topic, $($lines)*);
    };
}

/// Calls the macro `$host` with each line in braces, and its doc comment in brackets.
macro_rules! split_lines {
    ($host:path, $(
        $(#[doc = $doc:literal])*
        $kind:ident $name:tt $(: $form:ident)? $(($($arguments:tt)*))? $(-> $results:tt)?
        $(on $($shape:ident)|+)?
        $(= $body:expr $(, rust $method:ident -> $answer:ty $(, c $function:ident)?)?)?;
    )*) => {
        $host! {$({
            [$($doc)*] $kind $name $(: $form)? $(($($arguments)*))? $(-> $results)?
            $(on $($shape)|+)?
            $(= $body $(, rust $method -> $answer $(, c $function)?)?)?
        })*}
    };
}
#[cfg(not(feature = "gap"))]
pub(crate) use split_lines;

pub mod algebra;
#[cfg(feature = "gap")]
pub mod calls;
pub mod counting;
pub mod curve;
pub mod elements;
pub mod equivalence;
pub mod families;
pub mod fields;
pub mod integers;
pub mod plane;
pub mod projective;
pub mod series;
pub mod settings;
pub mod space;
pub mod steps;

/// An array of the expression `topic::$item` for each topic.
#[cfg(any(test, feature = "gap"))]
macro_rules! in_each_topic {
    ($($item:tt)*) => {{
        use crate::operations::*;
        [
            integers::$($item)*,
            counting::$($item)*,
            steps::$($item)*,
            algebra::$($item)*,
            curve::$($item)*,
            elements::$($item)*,
            plane::$($item)*,
            projective::$($item)*,
            equivalence::$($item)*,
            space::$($item)*,
            series::$($item)*,
            families::$($item)*,
            fields::$($item)*,
            settings::$($item)*,
        ]
    }};
}
#[cfg(any(test, feature = "gap"))]
pub(crate) use in_each_topic;
